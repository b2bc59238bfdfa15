import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { isAppError } from "@/lib/errors";
import { shareOf, sum } from "@/lib/money";
import { createDiscountCode } from "@/modules/discounts/server/codes";
import { listDisputes } from "@/modules/payments/server/disputes";
import { listRefunds } from "@/modules/payments/server/refunds";
import { runJobs, setUpMarketplace } from "@/testing/marketplace";
import {
  catchUp,
  checkOut,
  expectCleanAudit,
  makeOffer,
  reread,
  stockOf,
  transfersTo,
} from "@/testing/orders";
import { CARDS, payAt, sandbox } from "@/testing/payments";
import { ledgerBalances } from "./ledger";
import { refundSale } from "./refund-sale";
import { settleOrder } from "./settle-order";
import { sweepCheckoutsJob, sweepPaymentsJob } from "./sweeps";

setUpMarketplace({ FUNROAD_FEE_PERCENT: "12.75", FUNROAD_LOG_LEVEL: "silent" });

const STOCK = 20;
const CALLS = [
  "POST /v1/transfers",
  "POST /v1/transfers/*",
  "POST /v1/refunds",
  "POST /v1/checkout/*",
  "GET *",
];

type Offer = Awaited<ReturnType<typeof makeOffer>>;
type World = { offers: Offer[]; orders: Awaited<ReturnType<typeof checkOut>>[] };

function pick<T>(items: readonly T[], n: number) {
  return items[n % items.length];
}

async function paidOrder({ orders }: World, n: number) {
  return pick(
    (await Promise.all(orders.map(reread))).filter((order) => order.chargeId),
    n,
  );
}

async function purchase(world: World, a: number, b: number) {
  const chosen = world.offers.filter((_, index) => ((a % 7) + 1) & (1 << index));
  const lines = chosen.map(({ product }) => ({ productId: product.id, quantity: 1 + (b % 3) }));
  const order = await checkOut(lines, { discountCodes: a % 7 === 6 ? ["third"] : [] });
  world.orders.push(order);
  await payAt(
    order.url,
    pick([CARDS.success, CARDS.success, CARDS.success, CARDS.declined, CARDS.delayed], b),
  );
  await settleOrder(order.id);
}

const ACTIONS: Record<string, (world: World, a: number, b: number) => Promise<unknown>> = {
  purchase,
  async refund(world, a, b) {
    const sale = pick((await paidOrder(world, a))?.sales ?? [], b);
    if (sale) await refundSale(sale.tenantId, sale.id, { amount: b % 3 ? 1 + (a % sale.total) : undefined });
  },
  async refundInDashboard(world, a, b) {
    const order = await paidOrder(world, a);
    if (order) await sandbox().refundInDashboard(order.chargeId!, 1 + (b % 400));
  },
  async failRefund(world, a, b) {
    const order = await paidOrder(world, a);
    const refund = order && pick(await listRefunds(order.chargeId!), b);
    if (refund) await sandbox().setRefundStatus(refund.id, "failed");
  },
  async dispute(world, a, b) {
    const order = await paidOrder(world, a);
    if (!order) return;
    const [open] = await listDisputes(order.chargeId!);
    if (open) await sandbox().closeDispute(open.id, b % 2 ? "won" : "lost");
    else await sandbox().openDispute(order.chargeId!, b % 2 ? order.total : undefined);
  },
  async finishCheckout(world, a, b) {
    const order = pick(
      (await Promise.all(world.orders.map(reread))).filter(({ status }) => status === "pending"),
      a,
    );
    if (order?.processingAt)
      await sandbox().finishDelayedPayment(order.sessionId!, b % 2 ? "succeeded" : "failed");
    else if (order) await sandbox().expireSession(order.sessionId!);
  },
  fault: (_, a, b) =>
    sandbox().failCalls({
      call: pick(CALLS, a)!,
      when: pick(["before", "after", "refuse"] as const, b)!,
      times: 2,
    }),
  loseEvents: () => sandbox().dropEvents(),
  async replayEvent(_, a) {
    const event = pick((await sandbox().listEvents()).slice(-8), a);
    if (event) await sandbox().sendEvent(event.id);
  },
  runJobs,
};

// Funroad and the sandbox may refuse a random step, but nothing may break.
function allowRefusal(error: unknown) {
  if (!isAppError(error) && !String(error).includes("The sandbox refused")) throw error;
}

async function expectInvariants({ offers, orders }: World) {
  const settled = await Promise.all(orders.map(reread));
  for (const order of settled.filter(({ chargeId }) => chargeId)) {
    const atStripe = [
      ...(await listRefunds(order.chargeId!)).filter(({ status }) => status !== "failed"),
      ...(await listDisputes(order.chargeId!)).filter(({ status }) => status !== "won"),
    ];
    let buyer = 0;
    for (const sale of order.sales) {
      const balances = await ledgerBalances({ saleId: sale.id });
      const { shop } = offers.find((offer) => offer.shop.id === sale.tenantId)!;
      expect(sum(Object.values(balances))).toBe(0);
      expect(balances.fees).toBe(sale.fee - shareOf(sale.fee, sale.refunded + sale.disputed, sale.total));
      expect([balances.owed, balances.paid_out]).toEqual([0, sum(await transfersTo(shop, order))]);
      buyer += balances.buyer;
    }
    expect(buyer).toBe(sum(atStripe.map(({ amount }) => amount)) - order.total);
  }

  const taken = settled.filter(({ status }) => status !== "expired" && status !== "failed");
  for (const { product } of offers) {
    const lines = taken.flatMap((order) => order.sales.flatMap((sale) => sale.lines));
    const units = sum(lines.filter((line) => line.productId === product.id).map((line) => line.quantity));
    expect((await stockOf(product)).stock).toBe(STOCK - units);
  }
}

test("random purchases, refunds, disputes and faults keep every cent and every unit accounted for", async () => {
  const names = [...Object.keys(ACTIONS), "refund", "refund", "purchase", "runJobs"];
  const step = fc.noBias(fc.tuple(fc.constantFrom(...names), fc.nat(), fc.nat()));
  const rounds = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 15, maxLength: 20 });

  const property = fc.asyncProperty(rounds, async (script) => {
    const offers = await Promise.all(
      [645, 1999, 101].map((price) =>
        makeOffer({ kind: "physical", price, stock: STOCK }, { shippingRate: price % 100 }),
      ),
    );
    await createDiscountCode(offers[1]!.shop.id, { code: "third", percentOff: 33, maxUses: 2 });
    const world: World = { offers, orders: [] };
    await purchase(world, 6, 0);

    for (const together of script) {
      await Promise.all(together.map(([name, a, b]) => ACTIONS[name]!(world, a, b).catch(allowRefusal)));
    }
    await catchUp();
    await sweepCheckoutsJob.run({});
    await sweepPaymentsJob.run({});
    await expectCleanAudit();
    await expectInvariants(world);
  });
  await fc.assert(property, {
    seed: 645,
    numRuns: 5,
    endOnFailure: true,
  });
});
