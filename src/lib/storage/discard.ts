import type { Database } from "../db/client";
import type { Job } from "../jobs/job";
import { enqueue } from "../jobs/queue";
import { storage } from "./storage";

const GRACE_MS: number = 24 * 60 * 60 * 1000;

export const discardFilesJob: Job<{ keys: string[] }> = {
  name: "discard-files",
  async run({ keys }): Promise<void> {
    for (const key of keys) await storage().delete(key);
  },
};

/** Deletes stored files a day from now, since a backup or a download that has begun may still need them. */
export async function discardFiles(database: Database, keys: string[]): Promise<void> {
  if (keys.length > 0) await enqueue(database, discardFilesJob, { keys }, new Date(Date.now() + GRACE_MS));
}
