url: default
---
spring.config.activate.on-profile: prod
url: prod
