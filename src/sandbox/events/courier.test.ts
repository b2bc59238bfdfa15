import { expect, test } from "bun:test";
import { createTestDatabase } from "@/testing/database";
import { setUpSandbox } from "@/testing/sandbox";
import { sdkAt, sessionParams } from "@/testing/stripe-sdk";
import { until } from "@/testing/until";
import { CARDS } from "../cards";
import { payAt } from "../client";
import { startSandbox } from "../start";

const bench = setUpSandbox();
const COMPLETED = "checkout.session.completed";
const FAILED = "checkout.session.async_payment_failed";

async function pay(card?: string) {
  const { id, url } = await bench.openSession();
  await payAt(url, card);
  return id;
}

test("tries an event again until the webhook accepts it", async () => {
  bench.webhookStatus = 500;
  const id = await pay();
  await until(() => bench.heard(id).length);
  bench.webhookStatus = 200;

  await until(async () => (await bench.control.listEvents(id))[0]?.status === "delivered");
  expect(bench.heard(id).length).toBeGreaterThan(1);
  expect(await bench.control.deliverEvents()).toEqual([]);
});

test("sends the buyer back only once the webhook has answered", async () => {
  const id = await pay();
  expect(await bench.control.listEvents(id)).toMatchObject([{ status: "delivered", attempts: 1 }]);
  expect(bench.heard(id)).toEqual([COMPLETED]);
});

test.each(["at once", "after a hold"])("delivers each of many events once, %s", async (when) => {
  if (when === "after a hold") await bench.control.holdEvents();
  const ids = await Promise.all(Array.from({ length: 70 }, () => pay()));
  await bench.control.releaseEvents();
  await until(() => ids.every((id) => bench.heard(id).length > 0));
  expect(ids.flatMap((id) => bench.heard(id))).toHaveLength(70);
});

test("held events can be reordered and repeated", async () => {
  await bench.control.holdEvents();
  const id = await pay(CARDS.delayed);
  await bench.control.finishDelayedPayment(id, "failed");
  const [completed, failed] = await bench.control.listEvents(id);

  await bench.control.sendEvent(failed!.id);
  await bench.control.sendEvent(failed!.id);
  expect(await bench.control.deliverEvents()).toEqual([{ id: completed!.id, type: COMPLETED, status: 200 }]);
  expect(bench.heard(id)).toEqual([FAILED, FAILED, COMPLETED]);
});

test("dropped events never arrive", async () => {
  await bench.control.dropEvents();
  const id = await pay();
  await bench.control.releaseEvents();

  expect(await bench.control.listEvents(id)).toMatchObject([{ status: "dropped", attempts: 0 }]);
  expect(bench.heard(id)).toEqual([]);
});

test("after a restart, open pages still pay and waiting events are sent", async () => {
  await bench.control.holdEvents();
  const paid = await pay();
  const open = await bench.openSession();

  await bench.running[Symbol.asyncDispose]();
  await bench.start({ preferredPort: Number(new URL(open.url).port) });

  expect((await payAt(`${bench.running.url}/pay/${open.id}`)).status).toBe(303);
  expect(await until(() => bench.heard(paid)[0])).toBe(COMPLETED);
});

test("a second sandbox takes another port, shares the state, and leaves its events to the first", async () => {
  const preferredPort = Number(new URL(bench.running.url).port);
  await using second = await startSandbox({ ...bench.options, preferredPort, webhook: undefined });
  expect(second.url).not.toBe(bench.running.url);

  const create = (url: string) =>
    sdkAt(url).checkout.sessions.create(sessionParams(), { idempotencyKey: "both" });
  const [one, other] = await Promise.all([create(second.url), create(bench.running.url)]);
  expect(other.id).toBe(one.id);

  await payAt(`${second.url}/pay/${one.id}`);
  expect(await until(() => bench.heard(one.id)[0])).toBe(COMPLETED);
});

test("sandboxes can start together on an empty database", async () => {
  const options = { ...bench.options, databaseUrl: await createTestDatabase() };
  await using stack = new AsyncDisposableStack();
  const started = await Promise.all([1, 2, 3].map(async () => stack.use(await startSandbox(options))));

  for (const { url } of started) expect((await sdkAt(url).transfers.list()).data).toEqual([]);
});
