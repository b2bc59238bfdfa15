import { afterEach, describe, expect, spyOn, test } from "bun:test";
import { getConfig } from "@/lib/config";
import { isOutcomeUnknown } from "@/modules/payments/errors";
import { refreshPayoutStatus, startOnboarding } from "@/modules/payments/server/onboarding";
import { listRefunds } from "@/modules/payments/server/refunds";
import { stripeClient } from "@/modules/payments/server/stripe";
import { requireTenant, updateTenant } from "@/modules/tenants/server/tenants";
import { finishOnboarding } from "@/sandbox/client";
import { runJobs, setUpMarketplace } from "@/testing/marketplace";
import { buy, catchUp, checkOut, expectCleanAudit, makeOffer, transfersTo } from "@/testing/orders";
import { sandbox } from "@/testing/payments";
import { failureOf, sdkAt } from "@/testing/stripe-sdk";
import { ledgerBalances } from "./ledger";
import { paySeller } from "./pay-seller";
import { refundSale, sendRefundJob } from "./refund-sale";

setUpMarketplace();
afterEach(expectCleanAudit);

async function sell() {
  const { shop, product } = await makeOffer();
  const order = await buy([product]);
  const canBePaid = async () => (await requireTenant(shop.slug)).payoutsReady;
  return { shop, product, order, saleId: order.sales[0]!.id, canBePaid };
}

describe.each([
  ["transfer", 0, 900],
  ["reversal", 200, 720],
])("a %s whose answer was lost", (_name, refunded, paid) => {
  async function loseAnswer() {
    const sold = await sell();
    if (refunded) {
      await catchUp();
      await refundSale(sold.shop.id, sold.saleId, { amount: refunded });
    }
    await sandbox().failCalls({ call: "POST /v1/transfers*", when: "after", times: 1 });
    expect(await failureOf(paySeller(sold.saleId))).toSatisfy(isOutcomeUnknown);
    return sold;
  }

  test("is not made again when the search for it is refused", async () => {
    const { shop, order, saleId } = await loseAnswer();
    await sandbox().failCalls({ call: "GET /v1/transfers*", when: "refuse", times: 1 });
    expect(await failureOf(paySeller(saleId))).toSatisfy(isOutcomeUnknown);

    await catchUp();
    expect(await transfersTo(shop, order)).toEqual([paid]);
  });

  test("is found at once, though every repeat of it answers 500", async () => {
    const { saleId } = await loseAnswer();
    await sandbox().failCalls({ call: "POST /v1/transfers*", when: "before" });
    await paySeller(saleId);
    expect(await ledgerBalances({ saleId })).toMatchObject({ owed: 0, paid_out: paid });
  });
});

test("a refund whose answer was lost does not fail when the search for it is refused", async () => {
  const { shop, order, saleId } = await sell();
  await sandbox().holdEvents();
  await sandbox().failCalls({ call: "POST /v1/refunds", when: "after", times: 1 });
  const { id: refundId } = await refundSale(shop.id, saleId, { amount: 200 });

  await sandbox().failCalls({ call: "GET /v1/refunds", when: "refuse", times: 1 });
  expect(await failureOf(sendRefundJob.run({ refundId }))).toSatisfy(isOutcomeUnknown);
  await sendRefundJob.run({ refundId });
  expect(await listRefunds(order.chargeId!)).toMatchObject([{ key: refundId, amount: 200 }]);
});

describe("a seller's account", () => {
  test("asks for card payments as well as transfers", async () => {
    const { shop } = await sell();
    const { capabilities } = await sdkAt(getConfig().sandboxUrl!).accounts.retrieve(shop.stripeAccountId);
    expect(capabilities).toEqual({ card_payments: "active", transfers: "active" });
  });

  test("that refuses a transfer closes its shop, though its event was lost", async () => {
    const { shop, product, canBePaid } = await sell();
    await sandbox().dropEvents();
    await sandbox().setAccountReady(shop.stripeAccountId, false);
    await runJobs();
    expect(await canBePaid()).toBe(false);
    expect(await failureOf(checkOut([product]))).toMatchObject({ code: "unavailable" });

    await sandbox().releaseEvents();
    await sandbox().setAccountReady(shop.stripeAccountId, true);
    await catchUp();
    expect(await canBePaid()).toBe(true);
  });

  test("that is disconnected closes its shop, and a new one gets what is owed", async () => {
    const { shop, order, canBePaid } = await sell();
    await sandbox().disconnectAccount(shop.stripeAccountId);
    await runJobs();
    expect([await canBePaid(), await refreshPayoutStatus(shop)]).toEqual([false, "not_started"]);

    const page = "http://localhost/";
    await finishOnboarding(await startOnboarding(shop, { returnUrl: page, refreshUrl: page }));
    await catchUp();
    const { stripeAccountId, payoutsReady } = await requireTenant(shop.slug);
    expect(payoutsReady).toBe(true);
    expect(await transfersTo(shop, order)).toEqual([]);
    expect(await transfersTo({ stripeAccountId: stripeAccountId! }, order)).toEqual([900]);
  });

  test("that Stripe does not know closes its shop", async () => {
    const { shop } = await makeOffer();
    await updateTenant(shop.id, { stripeAccountId: "acct_unknown" });
    expect(await refreshPayoutStatus(shop)).toBe("not_started");
    expect((await requireTenant(shop.slug)).payoutsReady).toBe(false);
  });

  test("is not taken for gone because the marketplace's key is bad", async () => {
    const { shop, canBePaid } = await sell();
    const revoked = sdkAt(getConfig().sandboxUrl!, "sk_test_revoked");
    using _ = spyOn((await stripeClient()).accounts, "retrieve").mockImplementation((id) =>
      revoked.accounts.retrieve(id),
    );
    expect(await failureOf(refreshPayoutStatus(shop))).toSatisfy(isOutcomeUnknown);
    expect(await canBePaid()).toBe(true);
  });
});
