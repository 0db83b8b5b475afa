app:
  format: upper
  cache: { size: 3 }
  pools: [{ size: 1, range: [1, 2] }]
