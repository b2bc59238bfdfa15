import { type Client, escapeLiteral } from "pg";
import { PgBoss } from "pg-boss";
import type { Table } from "./manifest";

/** pg-boss makes its own tables, which change with its version. These columns are what a job is. */
export const JOBS_TABLE: Table = {
  schema: "pgboss",
  name: "job",
  columns:
    `id name data state policy priority retry_limit retry_count retry_delay retry_backoff retry_delay_max
    expire_seconds deletion_seconds heartbeat_seconds singleton_key start_after created_on completed_on keep_until
    output`.split(/\s+/),
};

// Its own queues hold only ticks of the schedules.
const OURS: string = `name not like ${escapeLiteral("\\_\\_pgboss%")}`;

/** A job that was running has nobody to finish it after a restore, so it runs again. */
export const UNFINISHED_JOBS: string = `
  select ${JOBS_TABLE.columns.join(", ").replace("state", "case state when 'active' then 'retry' else state end")}
  from pgboss.job where state not in ('completed', 'cancelled') and ${OURS}`;

export async function listQueues(client: Client): Promise<string[]> {
  return (await client.query(`select name from pgboss.queue where ${OURS}`)).rows.map((row) => row.name);
}

/** Installs pg-boss where it is missing, and makes the queues that the jobs will be put in. */
export async function createQueues(client: Client, names: string[]): Promise<void> {
  const db = { executeSql: (text: string, values?: unknown[]) => client.query(text, values) };
  const boss = await new PgBoss({ db, supervise: false, schedule: false }).start();
  for (const name of names) await boss.createQueue(name);
  await boss.stop();
}
