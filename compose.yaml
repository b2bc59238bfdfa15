# Funroad, PostgreSQL and Caddy on one server. Put the settings, and a POSTGRES_PASSWORD, in .env.
services:
  funroad:
    build: .
    restart: unless-stopped
    init: true
    stop_grace_period: 40s
    env_file: .env
    environment:
      # These win over .env, so that Caddy always finds Funroad and uploads always land in the volume.
      HOST: 0.0.0.0
      PORT: 3000
      FUNROAD_DATA: /data
      FUNROAD_MODE: live
      DATABASE_URL: postgres://funroad:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/funroad
      FUNROAD_TRUSTED_PROXIES: 172.28.0.0/24
    volumes:
      - uploads:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: funroad
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "funroad"]
      interval: 2s
      retries: 30

  caddy:
    image: caddy:2
    restart: unless-stopped
    ports:
      - "80:80"
      - "443:443"
    environment:
      FUNROAD_ASK: funroad:3000
      FUNROAD_UPSTREAMS: funroad:3000
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

networks:
  default:
    ipam:
      config:
        - subnet: 172.28.0.0/24

volumes:
  uploads:
  database:
  certificates:
