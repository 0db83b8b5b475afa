app:
  roles:
    Admin: [read]
    admin: [read, write]
  shops:
    co-op: { open-at: 8 }
    coop: { closeAt: 20 }
    "[shop.example.com]": { open_at: 9 }
  sites:
    "[shop.example.org]": { theme: light }
  pages: { 404: missing.html }
  codes: { 7: seven }
  modes: { READ_ONLY: { open-at: 1, close-at: 2 } }
  flags: { darkMode: yes, dark-mode: no }
  steps: [{}, { open-at: 3 }]
