# The App with its queue. .env holds APP_ID, PRIVATE_KEY, WEBHOOK_SECRET and APPROVAL_SECRET, as registration writes them.
services:
  speclatch:
    build: .
    env_file: .env
    environment:
      QUEUE_URL: redis://redis:6379
    ports: ['3000:3000']
    depends_on: [redis]
    stop_grace_period: 30s
    restart: unless-stopped

  redis:
    image: redis:7-alpine
    command: redis-server --appendonly yes --appendfsync always --maxmemory-policy noeviction
    volumes: ['queue:/data']
    restart: unless-stopped

volumes:
  queue:
