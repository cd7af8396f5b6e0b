# Needs POSTGRES_PASSWORD and REDIS_PASSWORD in .env: see docs/running.md.
name: tendonbook

# Docker would otherwise keep a container's whole log.
x-logging: &logging
  driver: json-file
  options:
    max-size: 10m
    max-file: "5"

x-tendonbook: &tendonbook
  build: .
  logging: *logging
  init: true
  restart: unless-stopped
  environment:
    DATABASE_URL: postgresql://tendonbook:${POSTGRES_PASSWORD:?put letters and digits in .env}@postgres:5432/tendonbook
    REDIS_URL: redis://:${REDIS_PASSWORD:?put letters and digits in .env}@redis:6379/0
    TENDONBOOK_HOSTS: ${TENDONBOOK_HOSTS:-}
    TENDONBOOK_HTTPS: ${TENDONBOOK_HTTPS:-}
    TENDONBOOK_TRUSTED_PROXIES: ${TENDONBOOK_TRUSTED_PROXIES:-}
    TENDONBOOK_JOB_SECONDS: ${TENDONBOOK_JOB_SECONDS:-}
    TENDONBOOK_JOB_MEGABYTES: ${TENDONBOOK_JOB_MEGABYTES:-}
    TENDONBOOK_SMTP_URL: ${TENDONBOOK_SMTP_URL:-}
    TENDONBOOK_MAIL_FROM: ${TENDONBOOK_MAIL_FROM:-}
    TENDONBOOK_TIME_ZONE: ${TENDONBOOK_TIME_ZONE:-}
  volumes:
    - data:/data # the secret key, made on first start
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

services:
  migrate:
    <<: *tendonbook
    command: [tendonbook, manage, migrate, --no-input]
    restart: "no"
    depends_on:
      postgres:
        condition: service_healthy

  web:
    <<: *tendonbook
    command: [tendonbook, serve, --host, 0.0.0.0, --port, "8000", --url, "http://localhost:${TENDONBOOK_PORT:-8000}"]
    # A stop lets running requests end, for up to 10 minutes. They may need the workers, so those stop later.
    stop_grace_period: 11m
    depends_on:
      migrate:
        condition: service_completed_successfully
      redis:
        condition: service_healthy
      worker:
        condition: service_started
    ports:
      - 127.0.0.1:${TENDONBOOK_PORT:-8000}:8000
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - >-
          import http.client; web = http.client.HTTPConnection('127.0.0.1', 8000);
          web.request('GET', '/health/'); exit(web.getresponse().status != 200)
      interval: 10s
      timeout: 10s
      start_period: 30s

  worker:
    <<: *tendonbook
    command: [tendonbook, worker]
    deploy:
      replicas: ${TENDONBOOK_WORKERS:-2}
    stop_grace_period: 30s
    healthcheck:
      test: [CMD, tendonbook, worker, --check]
      interval: 60s
      timeout: 30s
      start_period: 30s

  # Saves nothing: the database is the record of a run, and lost messages are sent again.
  redis:
    image: redis:7.2-bookworm
    logging: *logging
    command: [redis-server, --port, "6379", --save, "", --requirepass, "${REDIS_PASSWORD:?put letters and digits in .env}"]
    restart: unless-stopped
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?put letters and digits in .env}
    healthcheck:
      test: [CMD, redis-cli, -e, -p, "6379", ping]
      interval: 5s
      timeout: 5s

  postgres:
    image: postgres:17-bookworm
    logging: *logging
    restart: unless-stopped
    environment:
      POSTGRES_USER: tendonbook
      POSTGRES_DB: tendonbook
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put letters and digits in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the image's first start runs a temporary server on the socket alone.
      test: [CMD, pg_isready, -h, 127.0.0.1, -p, "5432", -U, tendonbook, -d, tendonbook]
      interval: 5s
      timeout: 5s
      start_period: 30s

volumes:
  data:
  database:
