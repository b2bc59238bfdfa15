import { lt, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import type { Job } from "@/lib/jobs/job";
import { sessions, verifications } from "../schema";

export const clearSessionsJob: Job = {
  name: "clear-sessions",
  schedule: "41 3 * * *",
  async run(): Promise<void> {
    await db().delete(sessions).where(lt(sessions.expiresAt, sql`now()`));
    await db().delete(verifications).where(lt(verifications.expiresAt, sql`now()`));
  },
};
