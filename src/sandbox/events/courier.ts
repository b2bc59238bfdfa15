import type { Pool } from "pg";
import { log } from "@/lib/log";
import { ApiError } from "../errors";
import {
  CLAIM_SIZE,
  claimDue,
  dropWaiting,
  type Letter,
  recordAttempts,
  selectLetter,
  selectWaiting,
} from "./outbox";
import { type Delivery, type Endpoint, post } from "./post";

type Mode = "deliver" | "hold" | "drop";

function logFailure(error: unknown): void {
  log().warn({ err: error }, "The sandbox sent no events");
}

/** Takes events to the webhook. With no endpoint it leaves them for a sandbox that has one. */
export class Courier {
  private mode: Mode = "deliver";
  private lastTurn: Promise<unknown> = Promise.resolve();
  private roundQueued: boolean = false;
  private readonly stopping: AbortController = new AbortController();

  constructor(
    private readonly pool: Pool,
    private readonly endpoint: Endpoint | undefined,
  ) {}

  get isDelivering(): boolean {
    return this.mode === "deliver" && this.endpoint !== undefined && !this.stopping.signal.aborted;
  }

  /** Sends events that were stored as claimed. They wait for no turn, but later turns wait for them. */
  async sendClaimed(letters: Letter[]): Promise<void> {
    const sending = this.send(letters).catch(logFailure);
    this.lastTurn = Promise.all([this.lastTurn, sending]).then(() => {});
    await sending;
  }

  /** Sends what is due, in the background. */
  wake(): void {
    if (this.roundQueued || !this.endpoint || this.stopping.signal.aborted) return;
    this.roundQueued = true;
    this.inTurn(() => this.round()).catch(logFailure);
  }

  /** Sends every waiting event once, in order, without waiting out a retry's delay. */
  deliverAll(): Promise<Delivery[]> {
    return this.inTurn(async () => {
      if (this.mode === "drop") await dropWaiting(this.pool);
      const deliveries = [];
      for (const letter of await selectWaiting(this.pool)) deliveries.push(...(await this.send([letter])));
      return deliveries;
    });
  }

  /** Sends one event now, whatever became of it before. */
  async deliver(id: string): Promise<Delivery> {
    const [delivery] = await this.send(await selectLetter(this.pool, id));
    if (!delivery) throw new ApiError(404, `No such event: '${id}'`, { code: "resource_missing" });
    return delivery;
  }

  setMode(mode: Mode): Promise<void> {
    return this.inTurn(async () => {
      if (this.mode === "drop" || mode === "drop") await dropWaiting(this.pool);
      this.mode = mode;
    });
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.lastTurn;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.lastTurn.then(work);
    this.lastTurn = turn.catch(() => {});
    return turn;
  }

  private async round(): Promise<void> {
    this.roundQueued = false;
    if (this.mode === "drop") await dropWaiting(this.pool);
    if (this.mode !== "deliver" || this.stopping.signal.aborted) return;

    const letters = await claimDue(this.pool);
    if (letters.length === CLAIM_SIZE) this.wake();
    await this.send(letters);
  }

  private async send(letters: Letter[]): Promise<Delivery[]> {
    const { endpoint, stopping } = this;
    if (!endpoint || letters.length === 0) return [];

    const deliveries = await Promise.all(letters.map((letter) => post(endpoint, letter, stopping.signal)));
    const accepted = deliveries.filter(({ status }) => status >= 200 && status < 300);
    await recordAttempts(
      this.pool,
      deliveries.map(({ id }) => id),
      accepted.map(({ id }) => id),
    );
    return deliveries;
  }
}
