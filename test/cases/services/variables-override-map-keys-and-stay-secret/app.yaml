app:
  dbs:
    read-only: { host: r, port: 1 }
  labels: { team-name: file }
