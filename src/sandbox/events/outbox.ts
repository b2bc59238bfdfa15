import type { Pool } from "pg";
import { encodeTime } from "ulid";
import { type Statement, statement } from "../store/pool";

export type Letter = { id: string; type: string; payload: string };
export type EventSummary = {
  id: string;
  type: string;
  objectId: string;
  status: "waiting" | "delivered" | "dropped";
  attempts: number;
};

export const CLAIM_SIZE: number = 32;
const KEPT_MS: number = 3 * 24 * 60 * 60 * 1000;

/** The delay keeps every other round, here or in another sandbox, off an event while it is on its way. */
export const CLAIMED_UNTIL: string = "now() + interval '30 seconds'";

export const claimDue: Statement<Letter> = statement(`
  update sandbox.events set due_at = ${CLAIMED_UNTIL}
  where id = any(array(
    select id from sandbox.events where status = 'waiting' and due_at <= now()
    order by due_at limit ${CLAIM_SIZE} for update skip locked
  ))
  returning id, type, payload
`);

/** Takes the IDs that were sent, and those among them that were accepted. */
export const recordAttempts: Statement<never> = statement(`
  update sandbox.events
  set attempts = attempts + 1,
      status = case when id = any($2) then 'delivered' else status end,
      due_at = now() + make_interval(secs => 2 ^ least(attempts, 8))
  where id = any($1)
`);

export const selectWaiting: Statement<Letter> = statement(
  "select id, type, payload from sandbox.events where status = 'waiting' order by id",
);
export const selectLetter: Statement<Letter> = statement(
  "select id, type, payload from sandbox.events where id = $1",
);
export const dropWaiting: Statement<never> = statement(
  "update sandbox.events set status = 'dropped' where status = 'waiting'",
);
export const makeWaitingDue: Statement<never> = statement(`
  update sandbox.events set due_at = now()
  where id = any(array(select id from sandbox.events where status = 'waiting' for update skip locked))
`);

/** The latest thousand, oldest first. */
export const selectSummaries: Statement<EventSummary> = statement(`
  select * from (
    select id, type, object_id as "objectId", status, attempts from sandbox.events
    where $1::text is null or object_id = $1 order by id desc limit 1000
  ) as latest order by id
`);

const deleteBefore: Statement<never> = statement("delete from sandbox.events where id < $1");

/** Stripe, too, gives up after three days. */
export async function forgetOldEvents(pool: Pool): Promise<void> {
  await deleteBefore(pool, `evt_${encodeTime(Date.now() - KEPT_MS).toLowerCase()}`);
}
