# Holdbook with its servers, on one machine. docs/deployment.md says how to use it, and what to change for production.
name: holdbook

x-holdbook: &holdbook
  build: .
  init: true
  read_only: true
  # An upload is kept here while it is read.
  tmpfs: ['/tmp:mode=1777']
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']

x-service: &service
  <<: *holdbook
  restart: unless-stopped
  stop_grace_period: 20s
  depends_on:
    migrate: { condition: service_completed_successfully }
    temporal-namespace: { condition: service_completed_successfully }
  environment:
    # The network is this file's own, on one machine, and its PostgreSQL has no certificate.
    DATABASE_URL: postgres://holdbook_service:${SERVICE_PASSWORD:?set it in .env}@postgres/holdbook?sslmode=disable
    TEMPORAL_ADDRESS: temporal:7233
    TEMPORAL_NAMESPACE: holdbook
    HOLDBOOK_PAYLOAD_KEYS: ${HOLDBOOK_PAYLOAD_KEYS:?set it in .env, to keys or to clear}
  configs:
    - { source: settings, target: /etc/holdbook/holdbook.json }
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:8480/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    interval: 10s
    start_period: 60s

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    # Parallel queries need more than Docker's 64 MB.
    shm_size: 1gb
    command: [postgres, -c, max_connections=200]
    environment:
      POSTGRES_DB: holdbook
      POSTGRES_PASSWORD: ${OWNER_PASSWORD:?set it in .env}
      SERVICE_PASSWORD: ${SERVICE_PASSWORD:?set it in .env}
      TEMPORAL_PASSWORD: ${TEMPORAL_PASSWORD:?set it in .env}
    configs:
      - { source: roles, target: /docker-entrypoint-initdb.d/roles.sql }
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      # Over TCP, which is off while the image prepares a new database.
      test: [CMD, pg_isready, -h, 127.0.0.1]
      interval: 2s
      retries: 60

  temporal-schema:
    image: temporalio/admin-tools:1.32.0
    depends_on:
      postgres: { condition: service_healthy }
    environment:
      SQL_PLUGIN: postgres12
      SQL_HOST: postgres
      SQL_PORT: '5432'
      SQL_USER: temporal
      SQL_PASSWORD: ${TEMPORAL_PASSWORD:?set it in .env}
    command:
      - sh
      - -ec
      - |
        temporal-sql-tool --database temporal setup -v 0.0
        temporal-sql-tool --database temporal update --schema-name postgresql/v12/temporal
        temporal-sql-tool --database temporal_visibility setup -v 0.0
        temporal-sql-tool --database temporal_visibility update --schema-name postgresql/v12/visibility

  temporal:
    image: temporalio/server:1.32.0
    restart: unless-stopped
    depends_on:
      temporal-schema: { condition: service_completed_successfully }
    environment:
      DB: postgres12
      DB_PORT: '5432'
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: temporal
      POSTGRES_PWD: ${TEMPORAL_PASSWORD:?set it in .env}
      BIND_ON_IP: 0.0.0.0
      TEMPORAL_ALLOW_NO_AUTH: 'true'
    configs:
      - { source: temporal, target: /etc/temporal/config/dynamicconfig/docker.yaml }
    ports: ['127.0.0.1:7233:7233']

  temporal-namespace:
    image: temporalio/admin-tools:1.32.0
    depends_on: [temporal]
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    command:
      - sh
      - -c
      - |
        for attempt in $$(seq 60); do
          temporal operator namespace describe -n holdbook && exit
          temporal operator namespace create -n holdbook --retention 30d
          sleep 2
        done
        exit 1

  migrate:
    <<: *holdbook
    command: [migrate, --grant, holdbook_service]
    depends_on:
      postgres: { condition: service_healthy }
    environment:
      DATABASE_URL: postgres://postgres:${OWNER_PASSWORD:?set it in .env}@postgres/holdbook?sslmode=disable

  worker:
    <<: *service
    command: [worker, --host, 0.0.0.0, --port, '8480']

  api:
    <<: *service
    ports: ['127.0.0.1:8480:8480']

configs:
  settings: { file: deploy/holdbook.json }
  roles: { file: deploy/roles.sql }
  temporal: { file: deploy/temporal.yaml }

volumes:
  postgres:
