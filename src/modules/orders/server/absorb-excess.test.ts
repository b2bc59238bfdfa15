import { afterEach, expect, test } from "bun:test";
import { setUpMarketplace } from "@/testing/marketplace";
import { buy, catchUp, expectCleanAudit, makeOffer, reread, transfersTo } from "@/testing/orders";
import { sandbox } from "@/testing/payments";
import { ledgerBalances } from "./ledger";
import { reconcileCharge } from "./reconcile-charge";
import { refundSale } from "./refund-sale";

setUpMarketplace();
afterEach(expectCleanAudit);

const ALL_ZERO = { buyer: 0, fees: 0, owed: 0, paid_out: 0, losses: 0 };
const SOLD = { buyer: -1000, fees: 100, owed: 0, paid_out: 900, losses: 0 };

/** An order of 10.00 from each shop, refunded in the given parts and then disputed. */
async function refundThenDispute(parts: number[][], disputed: number) {
  const offers = await Promise.all(parts.map(() => makeOffer()));
  const order = await buy(offers.map(({ product }) => product));
  await catchUp();

  const sales = order.sales.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const refundIds: string[] = [];
  for (const [index, sale] of sales.entries()) {
    for (const amount of parts[index]!) {
      refundIds.push((await refundSale(sale.tenantId, sale.id, { amount })).stripeId!);
    }
  }
  const dispute = await sandbox().openDispute(order.chargeId!, disputed);
  await catchUp();

  async function fail(index: number) {
    await sandbox().setRefundStatus(refundIds[index]!, "failed");
    await expectCleanAudit();
  }
  async function close(outcome: "won" | "lost") {
    await sandbox().closeDispute(dispute.id, outcome);
    await catchUp();
  }
  const balances = () => Promise.all(sales.map(({ id }) => ledgerBalances({ saleId: id })));
  return { order, shop: offers[0]!.shop, fail, close, balances };
}

test.each([
  ["lost", ALL_ZERO, "refunded", [0]],
  ["won", SOLD, "paid", [0, 900]],
] as const)(
  "a dispute takes the place of a refund that fails, and is %s",
  async (outcome, end, status, paid) => {
    const { order, shop, fail, close, balances } = await refundThenDispute([[1000]], 1000);
    expect(await balances()).toEqual([{ ...ALL_ZERO, buyer: 1000, losses: -1000 }]);

    await fail(0);
    await reconcileCharge(order.chargeId!);
    expect([await balances(), (await reread(order)).status]).toEqual([[ALL_ZERO], "paid"]);

    await close(outcome);
    expect([await balances(), (await reread(order)).status]).toEqual([[end], status]);
    expect(await transfersTo(shop, order)).toEqual([...paid]);
  },
);

test("refunds that fail after the dispute was lost give no access back", async () => {
  const { order, fail, close, balances } = await refundThenDispute([[300, 700]], 1000);
  await close("lost");

  await fail(0);
  expect(await balances()).toEqual([{ ...ALL_ZERO, buyer: 700, losses: -700 }]);
  await fail(1);
  expect([await balances(), (await reread(order)).status]).toEqual([[ALL_ZERO], "refunded"]);
});

test("the shop whose refund failed bears the dispute, and no more than it", async () => {
  const { fail, close, balances } = await refundThenDispute([[1000], [1000]], 400);
  await fail(1);
  expect(await balances()).toEqual([ALL_ZERO, { ...ALL_ZERO, buyer: -600, fees: 60, paid_out: 540 }]);

  await close("won");
  expect(await balances()).toEqual([ALL_ZERO, SOLD]);
});
