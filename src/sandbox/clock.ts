import { log } from "@/lib/log";
import { setRefundStatus } from "./actions/refunds";
import { expireSession, finishDelayedPayment } from "./actions/sessions";
import { forgetOldEvents } from "./events/outbox";
import type { Sandbox } from "./sandbox";
import { type Change, perform } from "./store/change";
import { findDueIds, findRecords } from "./store/read";
import { forgetReplies } from "./store/replies";

const TICK_MS: number = 1000;
const TICKS_BETWEEN_CLEANINGS: number = 600;

async function fallDue(change: Change, id: string): Promise<void> {
  const [record] = await findRecords(change.sandbox.pool, [id]);
  if (!record?.dueAt || record.dueAt * 1000 > Date.now()) return;

  if (record.kind === "refund") {
    await setRefundStatus(change, record, record.status === "pending" ? "succeeded" : "failed");
  } else if (record.kind === "session") {
    if (record.status === "open") expireSession(change, record);
    else await finishDelayedPayment(change, record, "succeeded");
  }
}

async function tick(sandbox: Sandbox, count: number): Promise<void> {
  sandbox.courier.wake();
  for (const id of await findDueIds(sandbox.pool)) await perform(sandbox, (change) => fallDue(change, id));
  if (count % TICKS_BETWEEN_CLEANINGS !== 0) return;
  await forgetReplies(sandbox.pool, 24);
  await forgetOldEvents(sandbox.pool);
}

/** Does what Stripe does as time passes. Returns a function that stops it. */
export function startClock(sandbox: Sandbox): () => Promise<void> {
  let count = 0;
  let running: Promise<void> | undefined;

  const timer = setInterval(() => {
    running ??= tick(sandbox, count++)
      .catch((error) => log().warn({ err: error }, "The sandbox's clock skipped a beat"))
      .finally(() => {
        running = undefined;
      });
  }, TICK_MS);

  return async () => {
    clearInterval(timer);
    await running;
  };
}
