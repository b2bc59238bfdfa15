import type { Job as ClaimedJob, JobResult } from "pg-boss";
import { messageOf } from "../errors";
import { log } from "../log";
import type { Job } from "./job";
import { jobQueue } from "./queue";

const BATCH_SIZE: number = 8;

/** Each job of a batch has its own result, so one that fails holds up no other. */
export function runBatch(job: Job<never>, batch: ClaimedJob<never>[]): Promise<JobResult[]> {
  return Promise.all(
    batch.map(async ({ id, data }): Promise<JobResult> => {
      try {
        await job.run(data);
        return { id, status: "completed" };
      } catch (error) {
        log().warn({ err: error, job: job.name, jobId: id }, "A job failed");
        return { id, status: "failed", output: { message: messageOf(error) } };
      }
    }),
  );
}

export async function startWorkers(jobs: Job<never>[]): Promise<void> {
  const boss = jobQueue();
  for (const job of jobs) {
    const options = {
      batchSize: BATCH_SIZE,
      burstWhenBatchFull: true,
      perJobResults: true,
      pollingIntervalSeconds: job.schedule ? 5 : 0.5,
    } as const;
    if (job.runAtStart) await boss.send(job.name, {});
    await boss.work<never, unknown, typeof options>(job.name, options, (batch) => runBatch(job, batch));
    if (job.schedule) await boss.schedule(job.name, job.schedule, {});
  }
}
