import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "pg";
import { AppError } from "@/lib/errors";
import { storedSecret } from "../data-folder";
import { withFileLock } from "../file-lock";
import { freePort } from "../free-port";
import { createCluster, DATABASE_USER, lastPort, startCluster, stopCluster } from "./cluster";
import { findInstallation } from "./installation";

export type EmbeddedDatabase = { url: string; release: () => Promise<void> };

const LEASE: string = "hashtext('funroad.lease')";
const START_ATTEMPTS: number = 20;

async function takeLease(url: string): Promise<Client | undefined> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on("error", () => {});
  try {
    await client.connect();
    await client.query(`select pg_advisory_lock_shared(${LEASE})`);
    return client;
  } catch {
    await client.end().catch(() => {});
    return undefined;
  }
}

/**
 * Starts the data folder's PostgreSQL, or joins it where another Funroad process, even a killed one, already has.
 * Each process holds a lease, and the last to leave stops the server.
 */
export async function openEmbeddedDatabase(dataDir: string): Promise<EmbeddedDatabase> {
  const password = storedSecret(dataDir, "database-password");
  const exclusively = <T>(work: () => Promise<T>): Promise<T> =>
    withFileLock(join(dataDir, "postgres.lock"), work);
  const installation = await exclusively(() => findInstallation(dataDir));
  const urlOf = (port: number): string =>
    `postgres://${DATABASE_USER}:${password}@127.0.0.1:${port}/postgres`;

  async function joinOrStart(portToKeep?: number): Promise<{ lease: Client; port: number }> {
    await createCluster(installation, password);
    let failure: string | undefined;
    // A killed server's backends take a moment to end, and one that is recovering refuses connections.
    for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
      const port = lastPort(installation);
      const lease = port && (await takeLease(urlOf(port)));
      if (lease) return { lease, port };
      failure = await startCluster(installation, portToKeep ?? freePort());
      if (failure) await sleep(500);
    }
    throw new AppError(
      503,
      "no_database",
      `The database did not start: ${failure ?? "it refuses Funroad's password"}.`,
    );
  }

  let { lease, port } = await exclusively(() => joinOrStart());
  let released = false;

  async function renewWhenLost(): Promise<void> {
    await new Promise((resolve) => lease.once("end", resolve));
    while (!released) {
      await sleep(1000);
      const renewed = await exclusively(async () => (released ? undefined : joinOrStart(port))).catch(
        () => undefined,
      );
      if (!renewed) continue;
      lease = renewed.lease;
      return renewWhenLost();
    }
  }
  void renewWhenLost();

  function release(): Promise<void> {
    released = true;
    return exclusively(async () => {
      const alone = await lease
        .query(`select pg_try_advisory_lock(${LEASE}) as alone, pg_advisory_unlock_all()`)
        .then(
          ({ rows }) => rows[0].alone === true,
          () => false,
        );
      await lease.end();
      if (alone) await stopCluster(installation);
    });
  }

  return { url: urlOf(port), release };
}
