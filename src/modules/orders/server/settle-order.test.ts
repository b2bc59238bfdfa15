import { afterEach, expect, test } from "bun:test";
import { createHmac } from "node:crypto";
import { eq } from "drizzle-orm";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { readCheckoutSession } from "@/modules/payments/server/checkout-sessions";
import { products } from "@/modules/products/schema";
import { mailsTo } from "@/testing/accounts";
import { makeUser } from "@/testing/catalogue";
import { callApi, runJobs, setUpMarketplace } from "@/testing/marketplace";
import {
  buy,
  catchUp,
  checkOut,
  expectCleanAudit,
  makeOffer,
  reread,
  stockOf,
  transfersTo,
} from "@/testing/orders";
import { CARDS, payAt, sandbox } from "@/testing/payments";
import { orders } from "../schema";
import { audit } from "./audit/audit";
import { ledgerBalances } from "./ledger";
import { rankSalesJob } from "./rank-sales";
import { settleOrder } from "./settle-order";
import { sweepCheckoutsJob, sweepPaymentsJob } from "./sweeps";

setUpMarketplace();
afterEach(expectCleanAudit);

test("a webhook delivers an order of two shops, and each is paid less the fee on its items", async () => {
  const digital = await makeOffer({ price: 1200 });
  const physical = await makeOffer(
    { kind: "physical", price: 2000 },
    { shippingRate: 500, shippingCountries: ["DE"] },
  );
  const order = await checkOut([digital.product, { productId: physical.product.id, quantity: 2 }]);
  const read = (query: string) => callApi(`/api/v1/orders/${order.id}${query}`);

  expect((await payAt(order.url, CARDS.declined)).status).toBe(402);
  expect(await (await read(`?token=${order.token}`)).json()).toMatchObject({
    status: "pending",
    total: 5700,
  });
  await payAt(order.url);
  await catchUp();

  expect(await (await read(`?token=${order.token}`)).json()).toMatchObject({ id: order.id, status: "paid" });
  expect([(await read("")).status, (await read("?token=guess")).status]).toEqual([404, 404]);
  expect((await reread(order)).shippingAddress?.country).toBe("DE");
  expect(await transfersTo(digital.shop, order)).toEqual([1080]);
  expect(await transfersTo(physical.shop, order)).toEqual([4100]);
  expect((await mailsTo(order.email))[0]?.rows?.at(-1)).toEqual({ label: "Total", value: "$57.00" });
});

test("one event five times at once, racing the buyer's return, fulfils once", async () => {
  const seller = await makeUser();
  const a = await makeOffer({ kind: "physical", stock: 3 }, { ownerId: seller.id });
  const b = await makeOffer();
  await sandbox().holdEvents();
  const order = await checkOut([a.product, b.product]);
  await payAt(order.url);

  const [event] = await sandbox().listEvents(order.sessionId!);
  const [, ...deliveries] = await Promise.all([
    settleOrder(order.id),
    ...Array.from({ length: 5 }, () => sandbox().sendEvent(event!.id)),
  ]);
  await catchUp();
  await Promise.all([rankSalesJob.run({}), rankSalesJob.run({})]);

  expect(deliveries.map((delivery) => delivery.status)).toEqual(Array(5).fill(200));
  expect(await mailsTo(order.email)).toHaveLength(1);
  expect(await mailsTo(seller.email)).toHaveLength(1);
  expect([await transfersTo(a.shop, order), await transfersTo(b.shop, order)]).toEqual([[900], [900]]);
  expect(await stockOf(a.product)).toEqual({ stock: 2, reserved: 0 });
  expect(await db().select().from(products).where(eq(products.id, a.product.id))).toMatchObject([
    { unitsSold: 1 },
  ]);
});

test("a refund's event before the payment's ends as it does in order", async () => {
  const { shop, product } = await makeOffer({ stock: 5 });
  const endState = async (reorder: boolean) => {
    await sandbox().holdEvents();
    const order = await checkOut([product]);
    await payAt(order.url);
    const session = await readCheckoutSession(order.sessionId!);
    const refund = await sandbox().refundInDashboard(session.status === "paid" ? session.chargeId : "", 400);
    const events = [...(await sandbox().listEvents(session.id)), ...(await sandbox().listEvents(refund.id))];
    for (const event of reorder ? events.toReversed() : events) {
      await sandbox().sendEvent(event.id);
      await runJobs();
    }
    const { status, sales } = await reread(order);
    return [status, await transfersTo(shop, order), await ledgerBalances({ saleId: sales[0]!.id })];
  };

  const expected = ["paid", [540], { buyer: -600, fees: 60, owed: 0, paid_out: 540, losses: 0 }];
  expect(await endState(false)).toEqual(expected);
  expect(await endState(true)).toEqual(expected);
  expect(await stockOf(product)).toEqual({ stock: 3, reserved: 0 });
});

async function postEvent(type: string, order: { id: string; sessionId: string | null }, secret: string) {
  const object = { id: order.sessionId, payment_status: "paid", metadata: { funroad_reference: order.id } };
  const body = JSON.stringify({ id: "evt_1", object: "event", type, data: { object } });
  const time = Math.floor(Date.now() / 1000);
  const signature = createHmac("sha256", secret).update(`${time}.${body}`).digest("hex");
  const headers = { "stripe-signature": `t=${time},v1=${signature}` };
  return (await callApi("/api/webhooks/stripe", { method: "POST", body, headers })).status;
}

test("an expiry after the payment takes nothing back, even when it arrives first", async () => {
  const { product } = await makeOffer({ stock: 1 });
  await sandbox().holdEvents();
  const order = await checkOut([product]);
  await payAt(order.url);

  for (const type of ["expired", "completed", "expired"]) {
    expect(await postEvent(`checkout.session.${type}`, order, getConfig().stripeWebhookSecret!)).toBe(200);
    expect((await reread(order)).status).toBe("paid");
    expect(await stockOf(product)).toEqual({ stock: 0, reserved: 0 });
  }
});

test("refuses a wrong signature, acknowledges another application's events, and changes nothing", async () => {
  const order = await checkOut([(await makeOffer()).product]);
  const before = await reread(order);

  expect(await postEvent("checkout.session.completed", order, "whsec_wrong")).toBe(400);
  const foreign = await sandbox().sendForeignEvent(order.id);
  expect(foreign.status).toBe(200);
  await sandbox().refundInDashboard(foreign.chargeId);
  await catchUp();
  expect(await reread(order)).toEqual(before);
});

test.each([
  ["succeeded", "paid", 0, [900]],
  ["failed", "failed", 1, []],
] as const)("a delayed payment delivers nothing until it has %s", async (outcome, status, stock, paid) => {
  const { shop, product } = await makeOffer({ stock: 1 });
  const order = await checkOut([product]);
  await payAt(order.url, CARDS.delayed);
  await expectCleanAudit();

  expect(await reread(order)).toMatchObject({ status: "pending", processingAt: expect.any(Date) });
  expect([await mailsTo(order.email), await transfersTo(shop, order)]).toEqual([[], []]);
  expect(await stockOf(product)).toEqual({ stock: 0, reserved: 1 });

  await sandbox().finishDelayedPayment(order.sessionId!, outcome);
  await catchUp();
  expect((await reread(order)).status).toBe(status);
  expect(await stockOf(product)).toEqual({ stock, reserved: 0 });
  expect(await transfersTo(shop, order)).toEqual([...paid]);
});

test("the sweeps find payments, expiries and refunds whose events were lost", async () => {
  const { product } = await makeOffer({ stock: 4 });
  const refunded = await buy([product]);
  await sandbox().dropEvents();
  const [paid, expired, delayed] = [
    await checkOut([product]),
    await checkOut([product]),
    await checkOut([product]),
  ];
  await payAt(paid.url);
  await payAt(delayed.url, CARDS.delayed);
  await sandbox().expireSession(expired.sessionId!);
  await sandbox().refundInDashboard(refunded.chargeId!);
  expect((await audit()).differences).toHaveLength(2);

  await sweepCheckoutsJob.run({});
  await sandbox().finishDelayedPayment(delayed.sessionId!, "succeeded");
  await sweepPaymentsJob.run({});
  await runJobs();
  const found = await Promise.all([paid, expired, delayed, refunded].map(reread));
  expect(found.map((order) => order.status)).toEqual(["paid", "expired", "paid", "refunded"]);
});

test.each([{ total: 999 }, { currency: "EUR" }])(
  "delivers nothing when Stripe was not paid %j",
  async (other) => {
    await sandbox().holdEvents();
    const order = await checkOut([(await makeOffer()).product]);
    await payAt(order.url);
    await db().update(orders).set(other).where(eq(orders.id, order.id));

    await settleOrder(order.id);
    expect((await reread(order)).status).toBe("pending");
    expect((await audit()).differences.join()).toContain(`a payment of 1000 USD for order ${order.id}`);
    await db().update(orders).set({ total: 1000, currency: "USD" }).where(eq(orders.id, order.id));
  },
);

test("a wrong payment holds its order until all of it is refunded at Stripe", async () => {
  const { shop, product } = await makeOffer({ stock: 1 });
  const order = await checkOut([product]);
  await db().update(orders).set({ currency: "EUR" }).where(eq(orders.id, order.id));
  await payAt(order.url);
  const session = await readCheckoutSession(order.sessionId!);
  const chargeId = session.status === "paid" ? session.chargeId : "";

  await sandbox().refundInDashboard(chargeId, 400);
  await catchUp();
  expect((await reread(order)).status).toBe("pending");
  expect((await audit()).differences.join()).toContain(chargeId);

  const rest = await sandbox().refundInDashboard(chargeId);
  await expectCleanAudit();
  expect((await reread(order)).status).toBe("failed");
  expect(await stockOf(product)).toEqual({ stock: 1, reserved: 0 });
  expect([await mailsTo(order.email), await transfersTo(shop, order)]).toEqual([[], []]);

  await sandbox().setRefundStatus(rest.id, "failed");
  await catchUp();
  expect((await audit()).differences.join()).toContain(chargeId);
  await sandbox().refundInDashboard(chargeId);
});

test("a free order skips Stripe, and a physical one needs an address that its shop serves", async () => {
  const { product } = await makeOffer(
    { kind: "physical", price: 0, stock: 2 },
    { shippingCountries: ["NL"] },
  );
  const shippingAddress = { name: "Test buyer", line1: "Teststraat 1", city: "Delft", country: "NL" };
  await sandbox().goDown();

  await expect(checkOut([product])).rejects.toMatchObject({ status: 422 });
  const abroad = { shippingAddress: { ...shippingAddress, country: "US" } };
  await expect(checkOut([product], abroad)).rejects.toMatchObject({ status: 422 });

  const order = await checkOut([product], { shippingAddress });
  expect(order).toMatchObject({ status: "paid", sessionId: null, shippingAddress });
  expect(order.url).toEndWith(`/orders/${order.id}?token=${order.token}`);
  expect(await stockOf(product)).toEqual({ stock: 1, reserved: 0 });
});
