url: default
---
spring.config.activate.on-cloud-platform: kubernetes
url: prod
