import { createHash } from "node:crypto";
import { Pool, type QueryResultRow } from "pg";

const SETTINGS: string[] = [
  // The log is written in order, so whatever Funroad commits after an answer makes that answer durable too.
  "synchronous_commit=off",
  // Each statement is planned once, perhaps on empty tables, and must still use the indexes when they are full.
  "plan_cache_mode=force_generic_plan",
  "enable_seqscan=off",
  "jit=off",
];

export function createPool(databaseUrl: string): Pool {
  const pool = new Pool({
    connectionString: databaseUrl,
    max: 4,
    connectionTimeoutMillis: 10_000,
    idleTimeoutMillis: 300_000,
    options: SETTINGS.map((setting) => `-c ${setting}`).join(" "),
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
