import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
import { Pool, type PoolClient, type PoolConfig } from "pg";
import { getConfig } from "../config";
import { log } from "../log";
import { singleton } from "../singleton";

/** The pool or a transaction. */
export type Database = NodePgDatabase & { $client: Pool | PoolClient };

export function drizzleOn<Client extends Pool | PoolClient>(
  client: Client,
): NodePgDatabase & { $client: Client } {
  return Object.assign(drizzle({ client, casing: "snake_case" }), { $client: client });
}

export function createPool(settings: PoolConfig): Pool {
  const pool = new Pool({
    connectionString: getConfig().databaseUrl,
    ...settings,
    connectionTimeoutMillis: 10_000,
    idleTimeoutMillis: 300_000,
  });
  // A connection that breaks must not end the process: its query fails and the pool opens another.
  pool.on("connect", (client) => client.on("error", () => {}));
  pool.on("error", (error) => {
    // `end` does not wait for its connections to close, so the database can stop first, when there is no log any more.
    if (!pool.ending) log().warn({ err: error }, "An idle database connection was lost");
  });
  return pool;
}

export const db: () => NodePgDatabase & { $client: Pool } = singleton(
  "database",
  () => drizzleOn(createPool({ max: 10 })),
  (database) => database.$client.end(),
);
