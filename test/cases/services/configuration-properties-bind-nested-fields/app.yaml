db:
  user_name: ada
  readPool: { min-size: 2 }
  write-pool: { minSize: 3 }
  retry: { times: 5 }
  auth: { token: "${db.user_name}-token" }
  limits: { rows: 9 }
  hosts: [a, "b,c"]
  replicas:
    - { host: one, port: 1 }
    - { host: two }
  labels: { team: file, app.name: shop, __proto__: harmless }
  pools: { small: { max-size: 2 } }
  timeout: 3
  fixed: 6
  secret: hidden
  unrelated-entry: never-shipped
mail:
  host: smtp
client.base-url: https://a.example
