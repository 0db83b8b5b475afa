spring:
  profiles.active: eu
  config.import:
    - shared/db.properties
    - optional:classpath:absent.yaml
    - optional:file:./absent[.properties]
    - classpath:misspelt.yaml
    - optional:configserver:elsewhere
app: { name: base, db: base, region: base }
