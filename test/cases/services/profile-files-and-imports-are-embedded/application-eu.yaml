app.region: eu
