import type { QueueOptions } from "pg-boss";

/** A job can run more than once, so `run` must be idempotent. */
export type Job<Payload extends object = Record<string, never>> = {
  name: string;
  run(payload: Payload): Promise<void>;
  /** A cron expression, in UTC, for a job that starts by itself. */
  schedule?: string;
  /** Also runs it whenever a server starts. */
  runAtStart?: boolean;
  options?: QueueOptions;
};
