import { desc, eq, lte, sql } from "drizzle-orm";
import { getConfig } from "../config";
import { type Database, db } from "../db/client";
import { prepared, type Statement } from "../db/prepared";
import { newId } from "../ids";
import type { Job } from "../jobs/job";
import type { Mail } from "./mail";
import { type OutboxRow, outbox } from "./schema";

export const OUTBOX_CAPACITY: number = 2000;

export function usesOutbox(): boolean {
  const { mode, smtpUrl } = getConfig();
  return mode === "demo" && !smtpUrl;
}

const insertMails: Statement<never> = prepared(`
  insert into outbox (id, recipient, mail) select * from unnest($1::text[], $2::text[], $3::json[])`);

export async function keepInOutbox(database: Database, mails: Mail[]): Promise<void> {
  await insertMails(database, [
    mails.map(() => newId()),
    mails.map((mail) => mail.to.toLowerCase()),
    mails.map((mail) => JSON.stringify(mail)),
  ]);
}

/** Newest first. */
export function listOutbox(recipient?: string, limit: number = OUTBOX_CAPACITY): Promise<OutboxRow[]> {
  return db()
    .select()
    .from(outbox)
    .where(recipient ? eq(outbox.recipient, recipient.toLowerCase()) : undefined)
    .orderBy(desc(outbox.id))
    .limit(limit);
}

export async function clearOutboxOf(database: Database, recipient: string): Promise<void> {
  await database.delete(outbox).where(eq(outbox.recipient, recipient));
}

export const trimOutboxJob: Job = {
  name: "trim-outbox",
  schedule: "* * * * *",
  async run(): Promise<void> {
    const firstSurplus = sql`(select id from outbox order by id desc offset ${OUTBOX_CAPACITY} limit 1)`;
    await db().delete(outbox).where(lte(outbox.id, firstSurplus));
  },
};
