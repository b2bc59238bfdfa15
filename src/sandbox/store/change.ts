import type Stripe from "stripe";
import { newId } from "@/lib/ids";
import type { Sandbox } from "../sandbox";
import { read } from "./read";
import { type AnyRecord, type Kind, now, type RecordOf } from "./records";
import type { Reply } from "./replies";
import { type NewEvent, type Outcome, write } from "./write";

const API_VERSION: Stripe.LatestApiVersion = "2026-12-16.endive";

type EventObject<Type> = Extract<Stripe.Event, { type: Type }>["data"]["object"] & { id: string };

/** Gathers what an action writes, to store all of it or none in one statement. */
export class Change {
  /** After the commit, it resolves once the webhook has answered the events or has failed to. */
  delivery: Promise<void> = Promise.resolve();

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

  async commit(reply?: Reply): Promise<Outcome> {
    const { sandbox, events } = this;
    const claimed = events.length > 0 && sandbox.courier.isDelivering;
    const outcome = await write(sandbox.pool, {
      records: [...this.records.values()],
      events,
      claimed,
      reply,
    });
    if (outcome === "stored" && claimed) this.delivery = sandbox.courier.sendClaimed(events);
    return outcome;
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
