import { createHash } from "node:crypto";
import { lt, sql } from "drizzle-orm";
import { getConfig } from "../config";
import { db } from "../db/client";
import { prepared, type Statement } from "../db/prepared";
import { AppError } from "../errors";
import type { Job } from "../jobs/job";
import { rateLimits } from "./schema";

export type RateLimit = { name: string; max: number; seconds: number };

/** The server sets this header on every request, whatever the client sent. */
export const CLIENT_ADDRESS_HEADER: string = "x-funroad-client-address";

export function clientAddress(headers: Headers): string {
  return headers.get(CLIENT_ADDRESS_HEADER) ?? "unknown";
}

const countHit: Statement<{ hits: number; wait: number }> = prepared(`
  insert into rate_limits as r (key, hits, resets_at) values ($1, 1, now() + make_interval(secs => $2))
  on conflict (key) do update set
    hits = case when r.resets_at <= now() then 1 else r.hits + 1 end,
    resets_at = case when r.resets_at <= now() then excluded.resets_at else r.resets_at end
  returning hits, ceil(extract(epoch from resets_at - now()))::int as wait`);

/** Counts in the database, so that all instances share a limit. Call it outside any transaction. */
export async function enforceRateLimit(limit: RateLimit, subject: string): Promise<void> {
  if (!getConfig().rateLimits) return;
  const key = `${limit.name}:${createHash("sha256").update(subject).digest("base64url")}`;
  const [count] = await countHit(db(), [key, limit.seconds]);
  if (count && count.hits > limit.max) {
    const wait = count.wait > 90 ? `${Math.ceil(count.wait / 60)} minutes` : `${count.wait} seconds`;
    throw new AppError(429, "rate_limited", `Too many attempts. Try again in ${wait}.`, {
      retryAfter: count.wait,
    });
  }
}

export const clearRateLimitsJob: Job = {
  name: "clear-rate-limits",
  schedule: "17 * * * *",
  async run(): Promise<void> {
    await db().delete(rateLimits).where(lt(rateLimits.resetsAt, sql`now()`));
  },
};
