app:
  users: [{ name: root, admin: true }, { name: demo }]
  hosts: [a, b, c]
  stage: base
---
app:
  users: [{ name: guest }]
  hosts: [z]
---
spring.config.activate.on-profile: docker & !eu
app.stage: docker
---
spring:
  profiles: [eu, us]
app.stage: abroad
---
spring.config.activate.onProfile: other
app.stage: never-shipped
