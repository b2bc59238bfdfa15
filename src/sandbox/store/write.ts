import type { Pool } from "pg";
import { CLAIMED_UNTIL, type Letter } from "../events/outbox";
import { statement } from "./pool";
import type { AnyRecord } from "./records";
import type { Reply } from "./replies";

export type NewEvent = Letter & { objectId: string };

/** `claimed`: the writer sends the events itself. */
export type Writes = { records: AnyRecord[]; events: NewEvent[]; claimed: boolean; reply?: Reply };

/** `stale`: a record changed since it was read. `repeated`: the reply's key has been answered before. */
export type Outcome = "stored" | "stale" | "repeated";

type Bind = (...values: unknown[]) => string;

function lockUnchanged(records: AnyRecord[], bind: Bind): string {
  const tests = records.map(({ id, version }) => `(id = ${bind(id)} and version = ${bind(version)})`);
  return `unchanged as (select from sandbox.objects where ${tests.join(" or ")} order by id for update)`;
}

function claimKey({ key, fingerprint, status, body }: Reply, condition: string, bind: Bind): string {
  return `reply as (
    insert into sandbox.replies (key, fingerprint, status, body)
    select ${bind(key, fingerprint, status, body)} where ${condition} on conflict do nothing returning key)`;
}

function writeRecord(record: AnyRecord, condition: string, bind: Bind): string {
  const { id, parent, dueAt } = record;
  const version = record.version + 1;
  const contents = `${bind(version, JSON.stringify({ ...record, version }))}, to_timestamp(${bind(dueAt)})`;
  return version === 1
    ? `insert into sandbox.objects (version, data, due_at, id, parent) select ${contents}, ${bind(id, parent)} where ${condition}`
    : `update sandbox.objects set (version, data, due_at) = (${contents}) where id = ${bind(id)} and ${condition}`;
}

function writeEvent(event: NewEvent, claimed: boolean, condition: string, bind: Bind): string {
  const { id, type, objectId, payload } = event;
  return `insert into sandbox.events (id, type, object_id, payload, due_at)
    select ${bind(id, type, objectId, payload)}, ${claimed ? CLAIMED_UNTIL : "now()"} where ${condition}`;
}

/** Stores all of it or none, in one statement that has only the steps it needs. There are few such statements. */
export async function write(pool: Pool, { records, events, claimed, reply }: Writes): Promise<Outcome> {
  const values: unknown[] = [];
  const bind: Bind = (...given) => given.map((value) => `$${values.push(value)}`).join(", ");

  const existing = records.filter((record) => record.version > 0);
  const fresh = existing.length > 0 ? `(select count(*) from unchanged) = ${existing.length}` : "true";
  const allowed = reply ? "exists (select from reply)" : fresh;
  const steps = [
    ...(existing.length > 0 ? [lockUnchanged(existing, bind)] : []),
    ...(reply ? [claimKey(reply, fresh, bind)] : []),
    ...records.map((record, index) => `record${index} as (${writeRecord(record, allowed, bind)})`),
    ...events.map((event, index) => `event${index} as (${writeEvent(event, claimed, allowed, bind)})`),
  ];
  if (steps.length === 0) return "stored";

  const run = statement<{ outcome: Outcome }>(`with ${steps.join(", ")}
    select case when ${allowed} then 'stored' when ${fresh} then 'repeated' else 'stale' end as outcome`);
  const [row] = await run(pool, ...values);
  if (!row) throw new Error("The sandbox's write gave no outcome.");
  return row.outcome;
}
