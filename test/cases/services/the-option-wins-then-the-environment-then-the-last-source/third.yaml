p:
  yaml: yaml
  ports: [80, 443]
