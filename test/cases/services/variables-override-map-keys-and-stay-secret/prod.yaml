app.labels.team-name: prod
app.dbs.read-only.host: prod
