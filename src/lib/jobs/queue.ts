import { PgBoss, type QueueOptions } from "pg-boss";
import { type Database, db } from "../db/client";
import { prepared } from "../db/prepared";
import { log } from "../log";
import { singleton } from "../singleton";
import type { Job } from "./job";

// About four days of retries, after which a job waits on the operator's page.
const QUEUE_DEFAULTS: QueueOptions = {
  retryLimit: 100,
  retryDelay: 2,
  retryBackoff: true,
  retryDelayMax: 3600,
  expireInSeconds: 300,
  heartbeatSeconds: 10,
};

function createQueue(): PgBoss {
  const boss = new PgBoss({
    db: { executeSql: (text, values) => db().$client.query(text, values) },
    // A killed worker's jobs are handed out again when their heartbeat is found missing.
    superviseIntervalSeconds: 5,
    monitorIntervalSeconds: 5,
    // Its heartbeat measures the heap, which in Bun stops every request for a tenth of a second or more.
    registerInstance: false,
  });
  boss.on("error", (error) => log().warn({ err: error }, "The job queue failed"));
  return boss;
}

export const jobQueue: () => PgBoss = singleton("jobs", createQueue, (boss) =>
  boss.stop({ timeout: 10_000 }),
);

export async function openQueues(jobs: Job<never>[]): Promise<void> {
  await db().$client.query("select 1");
  const boss = await jobQueue().start();
  for (const job of jobs) {
    const options = { ...QUEUE_DEFAULTS, ...job.options };
    await boss.createQueue(job.name, options);
    // A queue that an earlier release or a restore made has other options.
    await boss.updateQueue(job.name, options);
  }
}

/** Pass the transaction that makes the job necessary, so that both are written or neither is. */
export async function enqueue<Payload extends object>(
  database: Database,
  job: Job<Payload>,
  payloads: NoInfer<Payload> | NoInfer<Payload>[],
  startAfter?: Date,
): Promise<void> {
  const jobs = (Array.isArray(payloads) ? payloads : [payloads]).map((data) => ({ data, startAfter }));
  if (jobs.length === 0) return;
  // Planning pg-boss's insert takes longer than running it.
  await jobQueue().insert(job.name, jobs, {
    db: { executeSql: async (text, values) => ({ rows: await prepared(text)(database, values) }) },
  });
}
