# CIERZO_DB_PASSWORD=... docker compose up --build. See docs/deployment.md.
# Nobody is admitted until you make the administrator: docker compose exec api cierzo user add NAME
x-cierzo: &cierzo
  build: .
  restart: unless-stopped
  environment:
    CIERZO_DATABASE_URL: postgresql://cierzo@postgis:5432/cierzo
    CIERZO_BROKER_URL: redis://redis:6379/0
    # Outside the URL, a password needs no escaping.
    PGPASSWORD: ${CIERZO_DB_PASSWORD:?choose a password for the database}
  depends_on:
    postgis: {condition: service_healthy}
    redis: {condition: service_healthy}

services:
  api:
    <<: *cierzo
    command: [serve, --no-browser, --workers, "0", --host, 0.0.0.0, --port, "8000"]
    ports: ["127.0.0.1:8000:8000"]
  worker:
    <<: *cierzo
    command: [worker]
    deploy: {replicas: 2}
  postgis:
    image: postgis/postgis:15-3.4
    restart: unless-stopped
    environment:
      POSTGRES_USER: cierzo
      POSTGRES_PASSWORD: ${CIERZO_DB_PASSWORD:?choose a password for the database}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck: {test: [CMD, pg_isready, --host, 127.0.0.1, --username, cierzo], interval: 3s, retries: 40}
  redis:
    image: redis:7
    restart: unless-stopped
    healthcheck: {test: [CMD, redis-cli, ping], interval: 3s, retries: 20}

volumes:
  database:
