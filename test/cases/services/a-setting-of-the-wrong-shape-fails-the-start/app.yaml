db:
  pool: 5
  labels: a=b
  replicas: [one, two]
  name: { first: x }
  hosts: [a, { host: b }]
  size: [{ max: 1 }]
  main: x
  nested: { pool: [{ size: 1 }] }
fine:
  pool:
  ssl: { mode: strict }
  name: { first: x }
  url: here
  url.note: never-shipped
