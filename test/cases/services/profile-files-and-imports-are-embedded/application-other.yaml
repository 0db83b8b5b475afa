app.region: never-shipped
