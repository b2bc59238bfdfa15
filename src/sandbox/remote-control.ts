import { fetchDirectly } from "@/lib/fetch-directly";
import { SANDBOX_KEY } from "./cards";
import type { EventSummary } from "./events/outbox";
import type { Delivery } from "./events/post";
import type { Fault } from "./faults";
import type { Refund } from "./store/records";

type Made = { id: string; amount: number };

/** A test's hold on a running sandbox. Any of its addresses will do, such as a checkout's `url`. */
export class RemoteControl {
  constructor(private readonly url: string) {}

  /** Waits for the events on their way, then sends each that is left once, held ones too. */
  deliverEvents(): Promise<Delivery[]> {
    return this.call("events/deliver");
  }

  /** From now on events wait for `sendEvent`, `deliverEvents` or `releaseEvents`. */
  holdEvents(): Promise<null> {
    return this.call("events/mode", { mode: "hold" });
  }

  /** Loses the events that are waiting, and all new ones until `releaseEvents`. */
  dropEvents(): Promise<null> {
    return this.call("events/mode", { mode: "drop" });
  }

  /** Goes back to sending events as they happen, and delivers those that were held. */
  async releaseEvents(): Promise<Delivery[]> {
    await this.call("events/mode", { mode: "deliver" });
    return this.deliverEvents();
  }

  /** Oldest first: all of them, or those about one session, refund, dispute or account. */
  listEvents(objectId?: string): Promise<EventSummary[]> {
    return this.call("events/list", { id: objectId });
  }

  /** Sends it now, even if it was sent or dropped before: this repeats and reorders. */
  sendEvent(id: string): Promise<Delivery> {
    return this.call("events/send", { id });
  }

  /** Another application takes a payment on the same Stripe account, perhaps under one of our references. */
  async sendForeignEvent(reference?: string): Promise<Delivery & { sessionId: string; chargeId: string }> {
    const made = await this.call<{ sessionId: string; chargeId: string }>("sessions/foreign", { reference });
    const [event] = await this.listEvents(made.sessionId);
    if (!event) throw new Error("The sandbox recorded no event.");
    return { ...(await this.sendEvent(event.id)), ...made };
  }

  failCalls(fault: Fault): Promise<null> {
    return this.call("faults/plan", fault);
  }

  /** Every call and page answers 503 until `clearFaults`. */
  goDown(): Promise<null> {
    return this.call("faults/down");
  }

  clearFaults(): Promise<null> {
    return this.call("faults/clear");
  }

  /** As Stripe may after a day. */
  forgetIdempotencyKeys(): Promise<null> {
    return this.call("keys/forget");
  }

  /** As if its time had run out. */
  expireSession(id: string): Promise<Made> {
    return this.call("sessions/expire", { id });
  }

  finishDelayedPayment(sessionId: string, status: "succeeded" | "failed"): Promise<Made> {
    return this.call("sessions/finish", { id: sessionId, status });
  }

  refundInDashboard(chargeId: string, amount?: number): Promise<Made> {
    return this.call("charges/refund", { id: chargeId, amount });
  }

  setRefundStatus(id: string, status: Refund["status"]): Promise<Made> {
    return this.call("refunds/status", { id, status });
  }

  /** The amount defaults to what has not been refunded. */
  openDispute(chargeId: string, amount?: number): Promise<Made> {
    return this.call("charges/dispute", { id: chargeId, amount });
  }

  closeDispute(id: string, status: "won" | "lost"): Promise<Made> {
    return this.call("disputes/close", { id, status });
  }

  setAccountReady(accountId: string, ready: boolean): Promise<{ id: string }> {
    return this.call("accounts/ready", { id: accountId, ready });
  }

  /** As when the account is deleted, or its seller takes the marketplace's access away. No event is sent. */
  disconnectAccount(accountId: string): Promise<{ id: string }> {
    return this.call("accounts/disconnect", { id: accountId });
  }

  private async call<T>(name: string, input: object = {}): Promise<T> {
    const response = await fetchDirectly(new URL(`/controls/${name}`, this.url), {
      method: "POST",
      headers: { authorization: `Bearer ${SANDBOX_KEY}` },
      body: JSON.stringify(input),
    });
    const answer = await response.json();
    if (!response.ok) throw new Error(`The sandbox refused ${name}: ${answer.error.message}`);
    return answer;
  }
}
