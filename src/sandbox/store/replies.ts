import type { Pool } from "pg";
import { type Statement, statement } from "./pool";

/** The first answer to a request with an idempotency key. */
export type Reply = { key: string; fingerprint: string; status: number; body: string };

const selectReply: Statement<Reply> = statement(
  "select key, fingerprint, status, body from sandbox.replies where key = $1",
);
const deleteReplies: Statement<never> = statement(
  "delete from sandbox.replies where created_at <= now() - make_interval(hours => $1)",
);

export async function findReply(pool: Pool, key: string): Promise<Reply | undefined> {
  return (await selectReply(pool, key))[0];
}

export async function forgetReplies(pool: Pool, olderThanHours: number): Promise<void> {
  await deleteReplies(pool, olderThanHours);
}
