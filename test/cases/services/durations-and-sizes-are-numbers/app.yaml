app: { read_timeout: 300ms, idle: PT30S, upload: 10MB, inferred: 1m, pauses: [1s, 2s], limits: { mail: 1KB } }
