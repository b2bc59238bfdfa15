FROM oven/bun:1.5.0-slim

WORKDIR /app
RUN chown bun /app && install -d -o bun /data
USER bun

COPY --chown=bun package.json bun.lock bunfig.toml ./
RUN bun install --frozen-lockfile --production

COPY --chown=bun . .
RUN bun -e 'await (await import("./src/cli/build.ts")).buildIfStale(console.log)'

ENV HOST=0.0.0.0 FUNROAD_DATA=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["bun", "-e", "process.exit((await fetch('http://127.0.0.1:3000/api/health')).ok ? 0 : 1)"]

ENTRYPOINT ["bun", "--bun", "--no-env-file", "src/cli/main.ts"]
CMD ["start"]
