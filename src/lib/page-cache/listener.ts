import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "pg";
import { getConfig } from "../config";
import { log } from "../log";
import { PAGES_CHANNEL } from "./invalidate";
import { pageCache } from "./page-cache";

const PING_MS: number = 5000;
const RETRY_MS: number = 250;

async function listenUntilLost(stopped: AbortSignal, onListening: () => void): Promise<void> {
  const client = new Client({
    connectionString: getConfig().databaseUrl,
    application_name: "funroad-listener",
    connectionTimeoutMillis: PING_MS,
    query_timeout: PING_MS,
  });
  const lost = new AbortController();
  client.on("error", () => lost.abort());
  client.on("notification", ({ payload }) => pageCache().drop(payload?.split("\n") ?? ["/*"]));
  try {
    await client.connect();
    await client.query(`listen ${PAGES_CHANNEL}`);
    pageCache().setTrusted(true);
    onListening();
    // A connection can die in silence; only a query shows it.
    for (;;) {
      await sleep(PING_MS, undefined, { signal: AbortSignal.any([stopped, lost.signal]) });
      await client.query("select 1");
    }
  } finally {
    pageCache().setTrusted(false);
    client.end().catch(() => {});
  }
}

/** Drops the pages that other processes invalidate. Resolves once it listens, with a way to stop. */
export function listenForInvalidations(): Promise<() => void> {
  const stopped = new AbortController();
  const { promise, resolve } = Promise.withResolvers<() => void>();
  async function keepListening(): Promise<void> {
    while (!stopped.signal.aborted) {
      await listenUntilLost(stopped.signal, () => resolve(() => stopped.abort())).catch(async (error) => {
        if (stopped.signal.aborted) return;
        log().debug({ err: error }, "Not listening for page changes");
        await sleep(RETRY_MS);
      });
    }
  }
  void keepListening();
  return promise;
}
