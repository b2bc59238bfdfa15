import { afterEach, describe, expect, test } from "bun:test";
import { listRefunds } from "@/modules/payments/server/refunds";
import { mailsTo } from "@/testing/accounts";
import { makeUser } from "@/testing/catalogue";
import { runJobs, setUpMarketplace } from "@/testing/marketplace";
import { buy, catchUp, expectCleanAudit, makeOffer, reread, stockOf, transfersTo } from "@/testing/orders";
import { sandbox } from "@/testing/payments";
import { ledgerBalances } from "./ledger";
import { ownedProductIds } from "./ownership";
import { type RefundRequest, refundSale } from "./refund-sale";

setUpMarketplace({ FUNROAD_FEE_PERCENT: "30" });
afterEach(expectCleanAudit);

const ALL_ZERO = { buyer: 0, fees: 0, owed: 0, paid_out: 0, losses: 0 };
const SOLD = { buyer: -645, fees: 194, owed: 0, paid_out: 451, losses: 0 };

/** A sale of 6.45 that has been paid out. */
async function sell() {
  const { shop, product } = await makeOffer({ price: 645, stock: 3 });
  const viewer = await makeUser();
  const order = await buy([product], { viewer });
  const sale = order.sales[0]!;
  await catchUp();
  return {
    ...{ shop, product, order, sale },
    refund: (request?: RefundRequest) => refundSale(shop.id, sale.id, request),
    owned: async () => (await ownedProductIds(viewer, [product.id])).size === 1,
    async balances() {
      await catchUp();
      return ledgerBalances({ saleId: sale.id });
    },
  };
}

test("6.45 at 30% is a fee of 1.94 and a payout of 4.51", async () => {
  const { shop, order, sale, balances } = await sell();
  expect(sale).toMatchObject({ fee: 194, payout: 451 });
  expect(await transfersTo(shop, order)).toEqual([451]);
  expect(await balances()).toEqual(SOLD);
});

describe("a seller's refund", () => {
  test("in three uneven parts leaves everybody at zero, and withdraws access only with the last", async () => {
    const { shop, order, refund, owned, balances } = await sell();
    await refund({ amount: 101 });
    expect(await balances()).toMatchObject({ buyer: -544, fees: 164, paid_out: 380 });
    await refund({ amount: 7 });
    expect(await owned()).toBe(true);
    expect(await refund()).toMatchObject({ amount: 537, status: "succeeded" });

    expect(await balances()).toEqual(ALL_ZERO);
    expect(await transfersTo(shop, order)).toEqual([0]);
    expect([(await reread(order)).status, await owned()]).toEqual(["refunded", false]);
    expect((await mailsTo(order.email)).filter((mail) => mail.subject.includes("refund"))).toHaveLength(3);
    await expect(refund()).rejects.toMatchObject({ status: 409 });
  });

  test("racing another for what is left never returns more than was paid", async () => {
    const { order, refund, balances } = await sell();
    await refund({ amount: 45 });
    const results = await Promise.allSettled([refund({ amount: 600 }), refund({ amount: 600 })]);

    expect(results.filter(({ status }) => status === "rejected")).toMatchObject([
      { reason: { code: "refund_too_large" } },
    ]);
    expect((await listRefunds(order.chargeId!)).map(({ amount }) => amount)).toEqual([45, 600]);
    expect(await balances()).toEqual(ALL_ZERO);
  });

  test("is made once for one key, and restocks once", async () => {
    const { product, order, refund } = await sell();
    const request = { amount: 100, restock: true, idempotencyKey: "click" };
    await Promise.all([refund(request), refund(request)]);
    await expect(refund({ ...request, amount: 5 })).rejects.toMatchObject({ code: "idempotency_key_reused" });
    await refund({ amount: 1, restock: true });
    await catchUp();

    expect((await reread(order)).sales[0]?.refunded).toBe(101);
    expect(await stockOf(product)).toEqual({ stock: 3, reserved: 0 });
  });

  test.each(["before", "after"] as const)(
    "is finished by a job when Stripe fails %s it acts",
    async (when) => {
      const { order, refund, balances } = await sell();
      await sandbox().dropEvents();
      await sandbox().failCalls({ call: "POST /v1/refunds", when });
      expect((await refund()).status).toBe("requested");
      await expect(refund()).rejects.toMatchObject({ code: "refund_too_large" });

      await sandbox().forgetIdempotencyKeys();
      expect(await balances()).toEqual(ALL_ZERO);
      expect(await listRefunds(order.chargeId!)).toHaveLength(1);
    },
  );

  test("that Stripe refuses changes nothing, and can be tried again", async () => {
    const { refund, balances } = await sell();
    await sandbox().failCalls({ call: "POST /v1/refunds", when: "refuse" });
    await expect(refund()).rejects.toMatchObject({ code: "refund_refused" });
    expect(await balances()).toEqual(SOLD);
    await refund();
    expect(await balances()).toEqual(ALL_ZERO);
  });

  test("that fails later gives back access, the fee and the payout", async () => {
    const { shop, order, refund, owned, balances } = await sell();
    const { stripeId } = await refund();
    expect(await balances()).toEqual(ALL_ZERO);

    await sandbox().setRefundStatus(stripeId!, "failed");
    expect(await balances()).toEqual(SOLD);
    expect(await transfersTo(shop, order)).toEqual([0, 451]);
    expect([(await reread(order)).status, await owned()]).toEqual(["paid", true]);
    expect((await mailsTo(order.email))[0]?.subject).toEndWith("failed");
  });

  test("reaches the buyer while its reversal is refused, and the seller owes it until then", async () => {
    const { sale, refund, balances } = await sell();
    await sandbox().failCalls({ call: "POST /v1/transfers/*", when: "refuse" });
    await refund();
    expect(await runJobs()).toMatchObject([{ job: "pay-seller" }]);
    expect(await ledgerBalances({ saleId: sale.id })).toEqual({ ...ALL_ZERO, owed: -451, paid_out: 451 });
    expect(await balances()).toEqual(ALL_ZERO);
  });
});

test("a refund in Stripe's dashboard is shared among the shops by what is left of their sales", async () => {
  const [a, b] = [await makeOffer({ price: 1000 }), await makeOffer({ price: 3000 })];
  const order = await buy([a.product, b.product]);
  await refundSale(b.shop.id, order.sales[1]!.id, { amount: 1000 });
  await sandbox().refundInDashboard(order.chargeId!, 1000);
  await expectCleanAudit();
  expect((await reread(order)).sales.map((sale) => sale.refunded)).toEqual([333, 1667]);

  await sandbox().refundInDashboard(order.chargeId!);
  await catchUp();
  expect((await reread(order)).status).toBe("refunded");
  expect([await transfersTo(a.shop, order), await transfersTo(b.shop, order)]).toEqual([[0], [0]]);
});

describe("a dispute", () => {
  test.each([
    ["won", SOLD, true],
    ["lost", ALL_ZERO, false],
  ] as const)("takes the money back while it is open, and is then %s", async (outcome, end, access) => {
    const { order, refund, owned, balances } = await sell();
    const dispute = await sandbox().openDispute(order.chargeId!);
    expect([await balances(), await owned()]).toEqual([ALL_ZERO, true]);
    await expect(refund()).rejects.toMatchObject({ status: 409 });

    await sandbox().closeDispute(dispute.id, outcome);
    expect([await balances(), await owned()]).toEqual([end, access]);
  });

  test("for more than is left costs the marketplace the difference, not the seller", async () => {
    const { order, refund, balances } = await sell();
    await refund({ amount: 200 });
    await sandbox().closeDispute((await sandbox().openDispute(order.chargeId!, 645)).id, "lost");
    expect(await balances()).toEqual({ ...ALL_ZERO, buyer: 200, losses: -200 });
  });
});
