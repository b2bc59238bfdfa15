import { describe, expect, test } from "bun:test";
import { setUpSandbox } from "@/testing/sandbox";
import { failureOf, lineItem, sdkAt } from "@/testing/stripe-sdk";
import { until } from "@/testing/until";
import { CARDS } from "../cards";
import { payAt } from "../client";

const bench = setUpSandbox();

const inMinutes = (minutes: number) => Math.floor(Date.now() / 1000) + minutes * 60;
const read = (id: string) => bench.stripe.checkout.sessions.retrieve(id, { expand: ["payment_intent"] });

describe("making a session", () => {
  test.each([
    ["a parameter that Stripe dropped", { payment_method_types: ["card"] }, { code: "parameter_unknown" }],
    [
      "an unknown parameter deep down",
      { line_items: [{ ...lineItem(99), sku: "a" }] },
      { param: "line_items[0][sku]" },
    ],
    ["no success URL", { success_url: undefined }, { code: "parameter_missing", param: "success_url" }],
    ["a script as its cancel URL", { cancel_url: "javascript:alert(1)" }, { param: "cancel_url" }],
    ["101 line items", { line_items: Array(101).fill(lineItem(100)) }, { param: "line_items" }],
    [
      "a fraction of a cent",
      { line_items: [lineItem(99.5)] },
      { param: "line_items[0][price_data][unit_amount]" },
    ],
    [
      "a negative amount",
      { line_items: [lineItem(900), lineItem(-100)] },
      { param: "line_items[1][price_data][unit_amount]" },
    ],
    [
      "a quantity of 0",
      { line_items: [lineItem(100, { quantity: 0 })] },
      { param: "line_items[0][quantity]" },
    ],
    ["an empty name", { line_items: [lineItem(100, { name: "" })] }, { code: "parameter_missing" }],
    ["a total of 0.49", { line_items: [lineItem(49)] }, { code: "amount_too_small" }],
    ["nine digits", { line_items: [lineItem(50_000_000, { quantity: 2 })] }, { code: "amount_too_large" }],
    ["two currencies", { line_items: [lineItem(100), lineItem(100, { currency: "eur" })] }, {}],
    ["a life of exactly 30 minutes", { expires_at: inMinutes(30) }, { param: "expires_at" }],
    ["a life of 25 hours", { expires_at: inMinutes(25 * 60) }, { param: "expires_at" }],
    ["a bad email address", { customer_email: "nobody" }, { param: "customer_email" }],
    ["long metadata", { metadata: { note: "x".repeat(501) } }, { param: "metadata[note]" }],
    ["a null byte", { client_reference_id: "a\0b" }, {}],
    [
      "a country that Stripe does not ship to",
      { shipping_address_collection: { allowed_countries: ["KP"] } },
      {},
    ],
  ])("is refused with %s", async (_name, changes, expected) => {
    expect(await failureOf(bench.openSession(changes))).toMatchObject({
      type: "StripeInvalidRequestError",
      statusCode: 400,
      ...expected,
    });
  });

  test("takes 100 line items and adds them up", async () => {
    const session = await bench.openSession({ line_items: Array(100).fill(lineItem(7, { quantity: 3 })) });
    expect(session).toMatchObject({ amount_total: 2100, status: "open", payment_status: "unpaid" });
    expect(new URL(session.url).origin).toBe(bench.running.url);
  });

  test("needs the sandbox's key", async () => {
    const error = await failureOf(sdkAt(bench.running.url, "sk_test_other").transfers.list());
    expect(error.type).toBe("StripeAuthenticationError");
    expect((await fetch(`${bench.running.url}/controls/faults/down`, { method: "POST" })).status).toBe(401);
  });

  test("what does not exist answers 404", async () => {
    expect(await failureOf(read("cs_test_none"))).toMatchObject({
      statusCode: 404,
      code: "resource_missing",
    });
    expect(await failureOf(bench.stripe.coupons.list())).toMatchObject({ statusCode: 404 });
    expect((await payAt(`${bench.running.url}/pay/%00`)).status).toBe(404);
  });
});

describe("paying", () => {
  test("a declined card leaves the session open for a good one", async () => {
    const { id, url } = await bench.openSession({
      success_url: "http://localhost/ok?s={CHECKOUT_SESSION_ID}",
    });
    for (const card of [CARDS.declined, CARDS.insufficientFunds, "4111111111111111", ""]) {
      expect((await payAt(url, card)).status).toBe(402);
    }
    expect(await read(id)).toMatchObject({ status: "open", payment_status: "unpaid" });

    const response = await payAt(url, "4242 4242 4242 4242");
    expect(response.status).toBe(303);
    expect(response.headers.get("location")).toBe(`http://localhost/ok?s=${id}`);
    expect(await read(id)).toMatchObject({
      status: "complete",
      payment_status: "paid",
      url: null,
      payment_intent: { status: "succeeded", amount_received: 1000 },
    });
  });

  test("ten clicks at once make one charge and one event", async () => {
    const { id, url } = await bench.openSession({ payment_intent_data: { transfer_group: "clicks" } });
    const responses = await Promise.all(Array.from({ length: 10 }, () => payAt(url)));
    await bench.control.deliverEvents();

    expect(responses.map(({ status }) => status)).toEqual(Array(10).fill(303));
    expect((await bench.stripe.charges.list({ transfer_group: "clicks" })).data).toHaveLength(1);
    expect(bench.heard(id)).toEqual(["checkout.session.completed"]);
  });

  test("of paying and expiring at once, exactly one wins", async () => {
    for (let round = 0; round < 10; round++) {
      const { id, url } = await bench.openSession();
      const [paid, expired] = await Promise.allSettled([
        payAt(url),
        bench.stripe.checkout.sessions.expire(id),
      ]);
      const wasPaid = (await read(id)).payment_status === "paid";
      expect(paid).toMatchObject({ value: { status: wasPaid ? 303 : 410 } });
      expect(expired.status).toBe(wasPaid ? "rejected" : "fulfilled");
    }
  });

  test("takes an address in an allowed country, or supplies one", async () => {
    const shipping = { shipping_address_collection: { allowed_countries: ["DE", "FR"] } };
    const [given, bare] = [await bench.openSession(shipping), await bench.openSession(shipping)];

    expect((await payAt(given.url, CARDS.success, { country: "US" })).status).toBe(422);
    expect((await payAt(given.url, CARDS.success, { name: " " })).status).toBe(422);
    await payAt(given.url, CARDS.success, { name: "Zoë", country: "FR" });
    await payAt(bare.url);

    const shipTo = async (id: string) => (await read(id)).collected_information?.shipping_details;
    expect(await shipTo(given.id)).toMatchObject({ name: "Zoë", address: { country: "FR" } });
    expect(await shipTo(bare.id)).toMatchObject({ name: "Sample Buyer", address: { country: "DE" } });
  });
});

describe("as time passes", () => {
  test("a session expires though nobody looks at it", async () => {
    const { id, url } = await bench.openSession({ expires_at: inMinutes(31) });
    await bench.skipMinutes(32);
    await until(() => bench.heard(id).length);

    expect(bench.heard(id)).toEqual(["checkout.session.expired"]);
    expect((await payAt(url)).status).toBe(410);
  });

  test("a delayed payment is complete but unpaid, and then clears", async () => {
    const { id, url } = await bench.openSession();
    await payAt(url, CARDS.delayed);
    expect(await read(id)).toMatchObject({ status: "complete", payment_status: "unpaid" });

    await bench.skipMinutes(11);
    await until(() => bench.heard(id).includes("checkout.session.async_payment_succeeded"));
    expect(await read(id)).toMatchObject({ payment_status: "paid" });
  });

  test("slow refunds succeed and failing ones fail", async () => {
    const slow = await bench.stripe.refunds.create({ charge: await bench.charge(CARDS.slowRefund) });
    const failing = await bench.stripe.refunds.create({ charge: await bench.charge(CARDS.failingRefund) });
    expect([slow.status, failing.status]).toEqual(["pending", "succeeded"]);

    await bench.skipMinutes(11);
    await until(
      () =>
        bench.heard(slow.id).includes("refund.updated") && bench.heard(failing.id).includes("refund.failed"),
    );
    const { data } = await bench.stripe.refunds.list();
    expect(data.map(({ status }) => status)).toEqual(["failed", "succeeded"]);
  });
});
