import { afterEach, expect, test } from "bun:test";
import { getConfig, setConfig } from "@/lib/config";
import { jobQueue } from "@/lib/jobs/queue";
import { readCharge } from "@/modules/payments/server/charges";
import { runJobs, setUpMarketplace } from "@/testing/marketplace";
import { buy, catchUp, checkOut, expectCleanAudit, makeOffer, transfersTo } from "@/testing/orders";
import { payAt, sandbox } from "@/testing/payments";
import { ledgerBalances } from "./ledger";
import { paySeller, paySellerJob } from "./pay-seller";
import { refundSale } from "./refund-sale";
import { settleOrder } from "./settle-order";
import { sweepDebtsJob } from "./sweeps";

setUpMarketplace();
afterEach(expectCleanAudit);

function withSettings(changes: Partial<ReturnType<typeof getConfig>>) {
  const before = getConfig();
  setConfig({ ...before, ...changes });
  return { [Symbol.dispose]: () => setConfig(before) };
}

test.each(["before", "after", "refuse"] as const)(
  "a transfer that fails (%s) holds up no other shop, and is made once in the end",
  async (when) => {
    const [failing, working] = [await makeOffer(), await makeOffer()];
    const order = await buy([failing.product, working.product]);
    await sandbox().failCalls({ call: "POST /v1/transfers", when, matching: failing.shop.stripeAccountId });

    expect(await runJobs()).toHaveLength(1);
    expect(await transfersTo(working.shop, order)).toEqual([900]);
    expect(await ledgerBalances({ tenantId: failing.shop.id })).toMatchObject({ owed: 900, paid_out: 0 });
    await catchUp();
    expect(await transfersTo(failing.shop, order)).toEqual([900]);
  },
);

test("a retry after Stripe has forgotten its key finds the first transfer", async () => {
  const { shop, product } = await makeOffer();
  const order = await checkOut([product]);
  await sandbox().holdEvents();
  await payAt(order.url);
  await settleOrder(order.id, { paidAt: new Date(Date.now() - 48 * 60 * 60 * 1000) });
  await sandbox().failCalls({ call: "POST /v1/transfers", when: "after" });
  await runJobs();

  await sandbox().forgetIdempotencyKeys();
  await catchUp();
  expect(await transfersTo(shop, order)).toEqual([900]);
});

test("a seller whose payout job has given up is still paid once they can be", async () => {
  const { shop, product } = await makeOffer();
  const order = await buy([product]);
  await sandbox().setAccountReady(shop.stripeAccountId, false);
  expect(await runJobs()).toHaveLength(1);
  await jobQueue().deleteAllJobs(paySellerJob.name);

  await sandbox().setAccountReady(shop.stripeAccountId, true);
  await sweepDebtsJob.run({});
  expect(await transfersTo(shop, order)).toEqual([900]);
});

test("workers that pay one sale at once make one transfer", async () => {
  const { shop, product } = await makeOffer();
  const order = await buy([product]);
  await Promise.allSettled(Array.from({ length: 6 }, () => paySeller(order.sales[0]!.id)));
  expect(await transfersTo(shop, order)).toEqual([900]);
});

test.each([
  [400, [540]],
  [1000, []],
])("a refund of %d before the payout is taken out of it", async (amount, expected) => {
  const { shop, product } = await makeOffer();
  const order = await buy([product]);
  await refundSale(shop.id, order.sales[0]!.id, { amount });
  await catchUp();
  expect(await transfersTo(shop, order)).toEqual(expected);
});

test.each([
  [0, [1000]],
  [10_000, []],
])("a fee of %d basis points is paid out and refunded exactly", async (feeBasisPoints, expected) => {
  using _ = withSettings({ feeBasisPoints });
  const { shop, product } = await makeOffer();
  const order = await buy([product]);
  await catchUp();
  expect(await transfersTo(shop, order)).toEqual(expected);

  await refundSale(shop.id, order.sales[0]!.id);
  await catchUp();
  expect(Object.values(await ledgerBalances({ tenantId: shop.id }))).toEqual([0, 0, 0, 0, 0]);
});

test("an order keeps its currency when the marketplace's changes, and the two are never added", async () => {
  const { shop, product } = await makeOffer({ price: 1200 });
  const inDollars = await buy([product]);

  using _ = withSettings({ currency: "JPY" });
  const inYen = await buy([product]);
  await refundSale(shop.id, inDollars.sales[0]!.id, { amount: 200 });
  await catchUp();

  expect(await readCharge(inYen.chargeId!)).toMatchObject({ amount: 1200, currency: "JPY" });
  expect(await transfersTo(shop, inDollars)).toEqual([900]);
  expect(await ledgerBalances({ tenantId: shop.id })).toMatchObject({ buyer: -1200, paid_out: 1080 });
});
