import type Stripe from "stripe";
import { newId } from "@/lib/ids";
import type { Sandbox } from "../sandbox";
import { type Statement, statement } from "./pool";
import { read } from "./read";
import { type AnyRecord, type Kind, now, type RecordOf } from "./records";
import type { Reply } from "./replies";

const API_VERSION: Stripe.LatestApiVersion = "2026-12-16.endive";

type EventObject<Type> = Extract<Stripe.Event, { type: Type }>["data"]["object"] & { id: string };
type NewEvent = { id: string; type: string; objectId: string; payload: string };

const write: Statement<{ fresh: boolean; allowed: boolean }> = statement(`
  with unchanged as (
    select from sandbox.objects
    where id = any($1::text[]) and version = ($2::integer[])[array_position($1, id)] - 1
    order by id for update
  ), state as (
    select (select count(*) from unchanged) = (select count(*) from unnest($2) as version where version > 1) as fresh
  ), reply as (
    insert into sandbox.replies (key, fingerprint, status, body)
    select $10, $11, $12, $13 from state where fresh and $10::text is not null
    on conflict do nothing returning key
  ), verdict as (
    select fresh, fresh and ($10 is null or exists (select from reply)) as allowed from state
  ), objects as (
    insert into sandbox.objects (id, version, parent, due_at, data)
    select id, version, parent, to_timestamp(due_at), data
    from unnest($1, $2, $3::text[], $4::float8[], $5::json[]) as given (id, version, parent, due_at, data), verdict
    where allowed
    on conflict (id) do update set version = excluded.version, due_at = excluded.due_at, data = excluded.data
  ), events as (
    insert into sandbox.events (id, type, object_id, payload)
    select given.* from unnest($6::text[], $7::text[], $8::text[], $9::text[]) as given, verdict where allowed
  )
  select fresh, allowed from verdict
`);

/** Gathers what an action writes, to store all of it or none in one statement. */
export class Change {
  private readonly records: Map<string, AnyRecord> = new Map();
  private readonly events: NewEvent[] = [];

  constructor(readonly sandbox: Sandbox) {}

  read<K extends Kind>(kind: K, id: string, param?: string): Promise<RecordOf<K>> {
    return read(this.sandbox.pool, kind, id, param);
  }

  save<R extends AnyRecord>(record: R): R {
    this.records.set(record.id, record);
    return record;
  }

  emit<Type extends Stripe.Event.Type>(type: Type, object: EventObject<Type>): void {
    const event: Omit<Stripe.EventBase, "data"> = {
      id: `evt_${newId()}`,
      object: "event",
      api_version: API_VERSION,
      created: now(),
      livemode: false,
      pending_webhooks: 1,
      request: null,
      type,
      ...(type === "account.updated" && { account: object.id }),
    };
    const payload = JSON.stringify({ ...event, data: { object } });
    this.events.push({ id: event.id, type, objectId: object.id, payload });
  }

  /** `stale`: a record changed since it was read. `repeated`: the reply's key has been answered before. */
  async commit(reply?: Reply): Promise<"stored" | "stale" | "repeated"> {
    const records = [...this.records.values()].map((record) => ({ ...record, version: record.version + 1 }));
    const { events } = this;
    if (records.length === 0 && events.length === 0 && !reply) return "stored";

    const [verdict] = await write(
      this.sandbox.pool,
      records.map((record) => record.id),
      records.map((record) => record.version),
      records.map((record) => record.parent),
      records.map((record) => record.dueAt),
      records.map((record) => JSON.stringify(record)),
      events.map((event) => event.id),
      events.map((event) => event.type),
      events.map((event) => event.objectId),
      events.map((event) => event.payload),
      reply?.key,
      reply?.fingerprint,
      reply?.status,
      reply?.body,
    );
    if (!verdict?.allowed) return verdict?.fresh ? "repeated" : "stale";
    if (events.length > 0) this.sandbox.courier.wake();
    return "stored";
  }
}

/** Runs the action again whenever another got to its records first. */
export async function perform<T>(sandbox: Sandbox, action: (change: Change) => T | Promise<T>): Promise<T> {
  for (;;) {
    const change = new Change(sandbox);
    const result = await action(change);
    if ((await change.commit()) === "stored") return result;
  }
}
