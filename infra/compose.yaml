# See docs/deployment.md. The values in ${…} come from .env in this folder, and the roles get all of that file.
name: understudy

x-role: &role
  image: understudy
  # The service `api` builds it. Several builds of one tag would race.
  pull_policy: never
  init: true
  restart: unless-stopped
  # A role gives itself 15 seconds to drain.
  stop_grace_period: 20s
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }
  env_file: .env
  # These win over .env.
  environment: &environment
    UNDERSTUDY_HOST: 0.0.0.0
    UNDERSTUDY_PORT: '8889'
    UNDERSTUDY_GATEWAY_PORT: '8888'
    UNDERSTUDY_WEB_PORT: '8890'
    UNDERSTUDY_OPS_PORT: '9464'
    UNDERSTUDY_DATABASE_URL: postgres://understudy:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/understudy
    UNDERSTUDY_REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379
    UNDERSTUDY_SECRET: ${UNDERSTUDY_SECRET:?set it in .env}
    UNDERSTUDY_PUBLIC_URL: https://${DASHBOARD_HOST:?set it in .env}
    UNDERSTUDY_GATEWAY_DOMAIN: ${GATEWAY_DOMAIN:?set it in .env}
    UNDERSTUDY_API_URL: http://api:8889
    UNDERSTUDY_WEB_URL: http://web:8890
    # The API's port is not published, so Caddy is the only way to it from outside Docker's networks.
    UNDERSTUDY_TRUSTED_PROXIES: ${UNDERSTUDY_TRUSTED_PROXIES:-10.0.0.0/8,172.16.0.0/12,192.168.0.0/16}
    UNDERSTUDY_SIGNUP: ${UNDERSTUDY_SIGNUP:-invite}
    UNDERSTUDY_MAX_REQUESTS_PER_SECOND: ${UNDERSTUDY_MAX_REQUESTS_PER_SECOND:-2000}

services:
  api:
    <<: *role
    command: [start, api]
    build: { context: .., dockerfile: infra/Dockerfile }
  web: { <<: *role, command: [start, web] }
  worker: { <<: *role, command: [start, worker] }
  gateway:
    <<: *role
    command: [start, gateway]
    environment: { <<: *environment, NODE_OPTIONS: '--max-semi-space-size=4 ${NODE_OPTIONS:-}' }
    # The forward proxy's CONNECT cannot pass through Caddy. This port is plain HTTP: open it to your own network alone.
    ports: ['${PROXY_ADDRESS:-127.0.0.1}:8888:8888']

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=200]
    environment:
      POSTGRES_USER: understudy
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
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
        '${REDIS_PASSWORD:?set it in .env}',
      ]
    volumes: [redis:/data]

  caddy:
    image: caddy:2
    restart: unless-stopped
    environment:
      DASHBOARD_HOST: ${DASHBOARD_HOST:?set it in .env}
      GATEWAY_DOMAIN: ${GATEWAY_DOMAIN:?set it in .env}
    ports: ['80:80', '443:443']
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - ./certificates:/certificates:ro
      - caddy:/data

volumes: { postgres: {}, redis: {}, caddy: {} }
