app.name: default
