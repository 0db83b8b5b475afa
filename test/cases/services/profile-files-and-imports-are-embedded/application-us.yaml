app.region: us
