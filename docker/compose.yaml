# A trial on one machine: docker compose -f docker/compose.yaml up --build
# KurrentDB and Kafka run without TLS or passwords, so every port is published on loopback only.
name: xband-licensing

services:
  licensing:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    init: true
    read_only: true
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    restart: unless-stopped
    stop_grace_period: 30s
    environment:
      EVENT_STORE_URL: kurrentdb://kurrentdb:2113?tls=false
      # On the volume below, which is enough for this one instance.
      DOCUMENT_STORE_URL: file:/var/lib/xband-licensing/documents
      KAFKA_BROKERS: kafka:19092
      TERRAIN_DIR: /terrain
      ALLOW_LOCAL_KEY: 'true'
    ports: ['127.0.0.1:3000:3000']
    tmpfs: [/tmp]
    volumes:
      - licensing:/var/lib/xband-licensing
      # An empty volume, unless TERRAIN_DIR holds the absolute path of a folder on the host.
      - ${TERRAIN_DIR:-terrain}:/terrain:ro
    depends_on:
      kurrentdb: { condition: service_healthy }
      kafka: { condition: service_healthy }

  kurrentdb:
    image: docker.kurrent.io/kurrent-latest/kurrentdb:25.1
    restart: unless-stopped
    environment:
      KURRENTDB_INSECURE: 'true'
      KURRENTDB_TELEMETRY_OPTOUT: 'true'
    ports: ['127.0.0.1:2113:2113']
    volumes: ['kurrentdb:/var/lib/kurrentdb']
    healthcheck:
      test: [CMD, curl, --fail, --silent, 'http://localhost:2113/health/live']
      interval: 5s
      retries: 24

  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INTERNAL://:19092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: INTERNAL://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INTERNAL:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    ports: ['127.0.0.1:9092:9092']
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, 'kafka:19092']
      interval: 10s
      timeout: 20s
      retries: 12

volumes:
  licensing:
  terrain:
  kurrentdb:
  kafka:
