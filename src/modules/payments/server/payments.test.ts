import { afterEach, beforeAll, describe, expect, test } from "bun:test";
import { getConfig } from "@/lib/config";
import { newId } from "@/lib/ids";
import { requireTenant } from "@/modules/tenants/server/tenants";
import { finishOnboarding } from "@/sandbox/client";
import { makeShop } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { CARDS, makePayableShop, payAt, sandbox } from "@/testing/payments";
import { failureOf } from "@/testing/stripe-sdk";
import { isOutcomeUnknown, isRefusal } from "../errors";
import { allCharges, readCharge } from "./charges";
import { checkStripe } from "./check-stripe";
import {
  createCheckoutSession,
  expireCheckoutSession,
  type NewCheckoutSession,
  readCheckoutSession,
  SESSION_LIFETIME_MS,
} from "./checkout-sessions";
import { listDisputes } from "./disputes";
import { verifyEvent } from "./events";
import { openPayoutDashboard, refreshAccount, refreshPayoutStatus, startOnboarding } from "./onboarding";
import { createRefund, listRefunds } from "./refunds";
import { listReversals, reverseTransfer } from "./reversals";
import { stripeClient } from "./stripe";
import { createTransfer, listTransfers } from "./transfers";

setUpMarketplace();
let accountId: string;

beforeAll(async () => {
  await sandbox().dropEvents();
  accountId = (await makePayableShop()).stripeAccountId;
});
afterEach(() => sandbox().clearFaults());

function sessionInput(changes: Partial<NewCheckoutSession> = {}): NewCheckoutSession {
  return {
    reference: newId(),
    email: "buyer@example.com",
    items: [{ name: "Poster", unitAmount: 500, quantity: 2 }],
    successUrl: "http://localhost/thanks",
    cancelUrl: "http://localhost/cart",
    expiresAt: new Date(Date.now() + SESSION_LIFETIME_MS),
    ...changes,
  };
}

async function paid() {
  const input = sessionInput();
  const { id, url } = await createCheckoutSession(input);
  await payAt(url);
  const session = await readCheckoutSession(id);
  if (session.status !== "paid") throw new Error(`The session is ${session.status}.`);
  return { id, reference: input.reference, chargeId: session.chargeId };
}

describe("a checkout session", () => {
  test("reports the amount, the reference and the address that was paid with", async () => {
    const input = sessionInput({ shipTo: ["KP", "JP"] });
    const { id, url } = await createCheckoutSession(input);
    await payAt(url, CARDS.declined);
    expect(await readCheckoutSession(id)).toMatchObject({ status: "open", url });

    await payAt(url, CARDS.success, { city: "Kyoto" });
    expect(await readCheckoutSession(id)).toMatchObject({
      status: "paid",
      reference: input.reference,
      amount: 1000,
      currency: "USD",
      shippingAddress: { city: "Kyoto", country: "JP" },
    });
  });

  test.each([
    ["succeeded", "paid"],
    ["failed", "failed"],
  ] as const)("with a delayed payment is processing until that has %s", async (outcome, status) => {
    const { id, url } = await createCheckoutSession(sessionInput());
    await payAt(url, CARDS.delayed);
    expect((await expireCheckoutSession(id)).status).toBe("processing");

    await sandbox().finishDelayedPayment(id, outcome);
    expect((await readCheckoutSession(id)).status).toBe(status);
  });

  test("can be expired twice, and says so when the buyer paid first", async () => {
    const { id } = await createCheckoutSession(sessionInput());
    expect((await expireCheckoutSession(id)).status).toBe("expired");
    expect((await expireCheckoutSession(id)).status).toBe("expired");
    expect((await expireCheckoutSession((await paid()).id)).status).toBe("paid");
  });

  test("is made once when it is asked for ten times at once", async () => {
    const input = sessionInput({ shipTo: "anywhere" });
    const sessions = await Promise.all(Array.from({ length: 10 }, () => createCheckoutSession(input)));
    expect(new Set(sessions.map(({ id }) => id)).size).toBe(1);
  });

  test("takes a name of any length, even one that is cut inside an emoji", async () => {
    const { url } = await createCheckoutSession(
      sessionInput({ items: [{ name: "🎉".repeat(3000), unitAmount: 99, quantity: 1 }] }),
    );
    expect(await (await fetch(url)).text()).toContain("🎉".repeat(124));
  });

  test("tells a refusal from an outage", async () => {
    const tooSmall = sessionInput({ items: [{ name: "Sticker", unitAmount: 10, quantity: 1 }] });
    expect(await failureOf(createCheckoutSession(tooSmall))).toSatisfy(isRefusal);
    expect(await failureOf(createCheckoutSession(sessionInput({ shipTo: ["KP"] })))).toSatisfy(isRefusal);

    await sandbox().goDown();
    expect(await failureOf(createCheckoutSession(sessionInput()))).toSatisfy(isOutcomeUnknown);
    expect(await failureOf(Array.fromAsync(allCharges()))).toSatisfy(isOutcomeUnknown);
  });
});

const MOVEMENTS = {
  async transfer() {
    const input = { ...(await paid()), accountId, key: newId(), amount: 300 };
    return { move: () => createTransfer(input), list: () => listTransfers(input.reference) };
  },
  async reversal() {
    const { id } = await createTransfer({ reference: newId(), accountId, key: newId(), amount: 900 });
    const input = { transferId: id, key: newId(), amount: 300 };
    return { move: () => reverseTransfer(input), list: () => listReversals(id) };
  },
  async refund() {
    const input = { ...(await paid()), key: newId(), amount: 300 };
    return { move: () => createRefund(input), list: () => listRefunds(input.chargeId) };
  },
};

describe.each(Object.entries(MOVEMENTS))("a %s", (_name, prepare) => {
  test.each(["before", "after"] as const)(
    "is made once when it fails %s taking effect and Stripe forgets the key",
    async (when) => {
      const { move, list } = await prepare();
      await sandbox().failCalls({ call: "POST *", when, times: 1 });
      expect(await failureOf(move())).toSatisfy(isOutcomeUnknown);

      await sandbox().forgetIdempotencyKeys();
      const made = await move();
      expect(await list()).toEqual([made]);
    },
  );

  test("is made once by racing tries", async () => {
    const { move, list } = await prepare();
    await Promise.all([move(), move(), move()]);
    expect(await list()).toMatchObject([{ amount: 300 }]);
  });

  test("that was refused stays refused, so that a late duplicate moves nothing", async () => {
    const { move, list } = await prepare();
    await sandbox().failCalls({ call: "POST *", when: "refuse", times: 1 });
    expect(await failureOf(move())).toSatisfy(isRefusal);
    expect(await failureOf(move())).toSatisfy(isRefusal);
    expect(await list()).toEqual([]);
  });
});

test("a transfer's first try takes one call, and any other looks first", async () => {
  const input = { reference: newId(), accountId, key: newId(), amount: 300 };
  await sandbox().failCalls({ call: "GET *", when: "before" });

  expect(await createTransfer({ ...input, isFirstTry: true })).toMatchObject({ amount: 300 });
  expect(await failureOf(createTransfer(input))).toSatisfy(isOutcomeUnknown);
});

test("a charge shows failed refunds, refunds from the dashboard, and disputes", async () => {
  const { chargeId, reference } = await paid();
  const ours = await createRefund({ chargeId, key: "ours", amount: 300 });
  await sandbox().setRefundStatus(ours.id, "failed");
  await sandbox().refundInDashboard(chargeId, 200);
  const dispute = await sandbox().openDispute(chargeId);

  expect(await readCharge(chargeId)).toMatchObject({ reference, amountRefunded: 200, disputed: true });
  expect(await listRefunds(chargeId)).toMatchObject([
    { key: "ours", status: "failed" },
    { key: null, status: "succeeded" },
  ]);
  expect(await listDisputes(chargeId)).toMatchObject([{ amount: 800, status: "open" }]);
  await sandbox().closeDispute(dispute.id, "lost");
  expect(await listDisputes(chargeId)).toMatchObject([{ status: "lost" }]);
});

describe("an event", () => {
  const session = { id: "cs_1", metadata: { funroad_reference: "order" } };

  async function signed(event: object, { secret = getConfig().stripeWebhookSecret!, age = 0 } = {}) {
    const payload = JSON.stringify(event);
    const timestamp = Math.floor(Date.now() / 1000) - age;
    const { webhooks } = await stripeClient();
    return [payload, await webhooks.generateTestHeaderStringAsync({ payload, secret, timestamp })] as const;
  }

  test.each([
    ["checkout.session.completed", session, { about: "session", sessionId: "cs_1", reference: "order" }],
    [
      "checkout.session.completed",
      { id: "cs_2", metadata: {}, client_reference_id: "order" },
      { about: "nothing" },
    ],
    ["refund.failed", { charge: "ch_1" }, { about: "charge", chargeId: "ch_1" }],
    ["charge.dispute.closed", { charge: "ch_1" }, { about: "charge", chargeId: "ch_1" }],
    ["invoice.paid", { id: "in_1" }, { about: "nothing" }],
  ])("%s on %j names what to read again", async (type, object, expected) => {
    expect(await verifyEvent(...(await signed({ type, data: { object } })))).toEqual(expected);
  });

  test("from a seller's own account counts only when it is about that account", async () => {
    const secret = getConfig().stripeConnectWebhookSecret;
    const from = async (type: string, object: object) =>
      verifyEvent(...(await signed({ type, account: "acct_1", data: { object } }, { secret })));

    expect(await from("account.updated", { id: "acct_1" })).toEqual({
      about: "account",
      accountId: "acct_1",
    });
    expect(await from("checkout.session.completed", session)).toEqual({ about: "nothing" });
  });

  test("is refused when it is unsigned, altered, old or signed by another", async () => {
    const event = { type: "checkout.session.completed", data: { object: session } };
    const [body, signature] = await signed(event);
    const forgeries = [
      [body, null],
      [body, "nonsense"],
      [`${body} `, signature],
      ["", signature],
      await signed(event, { age: 301 }),
      await signed(event, { secret: "whsec_other" }),
    ] as const;
    for (const [text, header] of forgeries) {
      expect(await failureOf(verifyEvent(text, header))).toMatchObject({
        status: 400,
        code: "bad_signature",
      });
    }
  });
});

test("a shop can be paid only while Stripe says so", async () => {
  const shop = await makeShop({ payoutsReady: false });
  const urls = { returnUrl: "http://localhost/back", refreshUrl: "http://localhost/again" };
  expect(await refreshPayoutStatus(shop)).toBe("not_started");

  // Whichever of two visits at once is used, it must be for the account that the shop keeps.
  const [first] = await Promise.all([startOnboarding(shop, urls), startOnboarding(shop, urls)]);
  expect(await refreshPayoutStatus(shop)).toBe("incomplete");
  expect(await failureOf(openPayoutDashboard(shop))).toSatisfy(isRefusal);

  await finishOnboarding(first);
  expect(await refreshPayoutStatus(shop)).toBe("ready");
  const { payoutsReady, stripeAccountId } = await requireTenant(shop.slug);
  expect(payoutsReady).toBe(true);
  expect(await (await fetch(await openPayoutDashboard(shop))).text()).toContain("Payouts are on");

  await sandbox().setAccountReady(stripeAccountId!, false);
  await refreshAccount(stripeAccountId!);
  expect((await requireTenant(shop.slug)).payoutsReady).toBe(false);
});

test("checking the key says whether it works", async () => {
  expect(await checkStripe()).toBe("The payment sandbox answers.");
  await sandbox().goDown();
  expect((await failureOf(checkStripe())).message).toStartWith(`Cannot use ${getConfig().sandboxUrl}`);
});
