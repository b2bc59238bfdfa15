import { createHash } from "node:crypto";
import { Pool, type QueryResultRow } from "pg";

export function createPool(databaseUrl: string): Pool {
  const pool = new Pool({
    connectionString: databaseUrl,
    max: 4,
    connectionTimeoutMillis: 10_000,
    idleTimeoutMillis: 300_000,
    // The log is written in order, so whatever Funroad commits after an answer makes that answer durable too.
    // Plans made while the tables were empty must still use the indexes once they are full.
    options: "-c synchronous_commit=off -c enable_seqscan=off -c jit=off",
  });
  // A connection that breaks must not end the process: its query fails and the pool opens another.
  pool.on("connect", (client) => client.on("error", () => {}));
  pool.on("error", () => {});
  return pool;
}

export type Statement<Row> = (pool: Pool, ...values: unknown[]) => Promise<Row[]>;

export function statement<Row extends QueryResultRow = never>(text: string): Statement<Row> {
  const name = createHash("sha1").update(text).digest("base64url");
  return async (pool, ...values) => (await pool.query<Row>({ name, text, values })).rows;
}
