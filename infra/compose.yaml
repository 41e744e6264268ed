# See docs/deployment.md. The values in ${…} come from .env in this folder.
name: understudy

x-role: &role
  image: understudy
  build: { context: .., dockerfile: infra/Dockerfile }
  init: true
  restart: unless-stopped
  # A role gives itself 15 seconds to drain.
  stop_grace_period: 20s
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }
  environment: &environment
    UNDERSTUDY_DATABASE_URL: postgres://understudy:${POSTGRES_PASSWORD:?}@postgres:5432/understudy
    UNDERSTUDY_REDIS_URL: redis://:${REDIS_PASSWORD:?}@redis:6379
    UNDERSTUDY_SECRET: ${UNDERSTUDY_SECRET:?}
    UNDERSTUDY_PUBLIC_URL: https://${DASHBOARD_HOST:?}
    UNDERSTUDY_GATEWAY_DOMAIN: ${GATEWAY_DOMAIN:?}
    UNDERSTUDY_API_URL: http://api:8889
    UNDERSTUDY_WEB_URL: http://web:8890
    # The API's port is not published, so Caddy is the only way to it from outside Docker's networks.
    UNDERSTUDY_TRUSTED_PROXIES: 10.0.0.0/8,172.16.0.0/12,192.168.0.0/16
    UNDERSTUDY_SIGNUP: invite
    UNDERSTUDY_MAX_REQUESTS_PER_SECOND: '2000'
    UNDERSTUDY_METRICS_TOKEN: ${UNDERSTUDY_METRICS_TOKEN:-}
    UNDERSTUDY_SMTP_URL: ${UNDERSTUDY_SMTP_URL:-}

services:
  api: { <<: *role, command: [start, api] }
  web: { <<: *role, command: [start, web] }
  worker: { <<: *role, command: [start, worker] }
  gateway:
    <<: *role
    command: [start, gateway]
    environment: { <<: *environment, NODE_OPTIONS: --max-semi-space-size=4 }
    # The forward proxy's CONNECT cannot pass through Caddy. This port is plain HTTP: open it to your own network alone.
    ports: ['${PROXY_ADDRESS:-127.0.0.1}:8888:8888']

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=200]
    environment:
      POSTGRES_USER: understudy
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: [postgres:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, understudy]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    restart: unless-stopped
    # Webhooks need no persistence here, as Postgres records them. Waiting mail and rule state do.
    command:
      [
        redis-server,
        --appendonly,
        'yes',
        --maxmemory-policy,
        noeviction,
        --requirepass,
        '${REDIS_PASSWORD:?}',
      ]
    volumes: [redis:/data]

  caddy:
    image: caddy:2
    restart: unless-stopped
    environment:
      DASHBOARD_HOST: ${DASHBOARD_HOST:?}
      GATEWAY_DOMAIN: ${GATEWAY_DOMAIN:?}
    ports: ['80:80', '443:443']
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - ./certificates:/certificates:ro
      - caddy:/data

volumes: { postgres: {}, redis: {}, caddy: {} }
