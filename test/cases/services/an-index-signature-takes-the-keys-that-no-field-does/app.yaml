app:
  client:
    client-id: shop
    ssl: yes
    ssl.ca: ca.pem
    brokers: [a, b]
    linger-ms: 5
  items:
    - { kind: book, pages: 10 }
  labels: { team: web }
  headers: { accept: json, X-Trace: "on" }
  both: { scale: large }
  codes: { 404: gone }
  limits:
    standard: { size: 1 }
    Pro: { size: 9 }
  waits: { read: 2s }
  options: { retries: 3 }
  fixed: { size: 4 }
  pools:
    spare: {}
  unset: {}
  hooks: { name: audit, start: x }
  loose: { log: x, level: 2 }
flags:
  dark-mode: true
  beta: 1
  describe: text
  __proto__: text
sizes:
  large: 3
