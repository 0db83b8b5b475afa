app:
  format: upper
  cache: { size: 3 }
  pools: [{ size: 1, range: [1, 2] }]
  sites: { shop.example.com: { size: 2 } }
