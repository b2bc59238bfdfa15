import { beforeAll, describe, expect, test } from "bun:test";
import type Stripe from "stripe";
import { setUpSandbox } from "@/testing/sandbox";
import { createAccount, failureOf, onboardingLink } from "@/testing/stripe-sdk";
import { CARDS } from "../cards";
import { finishOnboarding } from "../client";

const bench = setUpSandbox();
let destination: string;

beforeAll(async () => {
  destination = (await createAccount(bench.stripe)).id;
  await bench.control.setAccountReady(destination, true);
});

function transfer(changes: Partial<Stripe.TransferCreateParams> = {}, idempotencyKey?: string) {
  return bench.stripe.transfers.create(
    { amount: 300, currency: "usd", destination, ...changes },
    { idempotencyKey },
  );
}

async function successesOfTen(call: () => Promise<unknown>) {
  const outcomes = await Promise.allSettled(Array.from({ length: 10 }, call));
  return outcomes.filter(({ status }) => status === "fulfilled").length;
}

const inGroup = async (group: string) => (await bench.stripe.transfers.list({ transfer_group: group })).data;

describe("transfers", () => {
  test("are refused where Stripe refuses them", async () => {
    const charge = await bench.charge();
    const refusals: [Partial<Stripe.TransferCreateParams>, object][] = [
      [{ amount: 0 }, { param: "amount" }],
      [{ destination: "acct_none" }, { code: "resource_missing" }],
      [
        { destination: (await createAccount(bench.stripe)).id },
        { code: "insufficient_capabilities_for_transfer" },
      ],
      [{ source_transaction: charge, amount: 1001 }, { param: "source_transaction" }],
      [{ source_transaction: charge, currency: "eur" }, { param: "source_transaction" }],
      [{ source_transaction: charge, transfer_group: "another" }, { param: "source_transaction" }],
      [{ source_transaction: await bench.charge(CARDS.declined) }, { param: "source_transaction" }],
      [
        { source_transaction: (await bench.stripe.charges.retrieve(charge)).payment_intent },
        { code: "resource_missing" },
      ],
    ];
    for (const [changes, expected] of refusals) {
      expect(await failureOf(transfer(changes))).toMatchObject({ statusCode: 400, ...expected });
    }
  });

  test("racing transfers, reversals and refunds stop at what is left", async () => {
    const charge = await bench.charge();
    const { id } = await transfer({ amount: 1000 });

    expect(await successesOfTen(() => transfer({ source_transaction: charge }))).toBe(3);
    expect(await successesOfTen(() => bench.stripe.transfers.createReversal(id, { amount: 300 }))).toBe(3);
    expect(await successesOfTen(() => bench.stripe.refunds.create({ charge, amount: 300 }))).toBe(3);

    expect(await bench.stripe.transfers.createReversal(id)).toMatchObject({ amount: 100 });
    expect(await bench.stripe.refunds.create({ charge })).toMatchObject({ amount: 100 });
    expect(await bench.stripe.transfers.retrieve(id)).toMatchObject({
      amount_reversed: 1000,
      reversed: true,
    });
    expect(await failureOf(bench.stripe.refunds.create({ charge }))).toMatchObject({
      code: "charge_already_refunded",
    });
  });

  test("lists come newest first, a page at a time", async () => {
    for (const amount of [10, 20, 30, 40, 50]) await transfer({ amount, transfer_group: "pages" });
    const listed = await Array.fromAsync(bench.stripe.transfers.list({ transfer_group: "pages", limit: 2 }));
    expect(listed.map(({ amount }) => amount)).toEqual([50, 40, 30, 20, 10]);

    const { id } = listed[0]!;
    for (const amount of [1, 2, 3]) await bench.stripe.transfers.createReversal(id, { amount });
    const reversals = await Array.fromAsync(bench.stripe.transfers.listReversals(id, { limit: 2 }));
    expect(reversals.map(({ amount }) => amount)).toEqual([3, 2, 1]);
    expect(await failureOf(bench.stripe.transfers.list({ limit: 101 }))).toMatchObject({ param: "limit" });
  });

  test("a disputed charge cannot be refunded until the dispute is won", async () => {
    const charge = await bench.charge(CARDS.disputed);
    expect(await failureOf(bench.stripe.refunds.create({ charge }))).toMatchObject({
      code: "charge_disputed",
    });

    await bench.control.closeDispute((await bench.stripe.disputes.list({ charge })).data[0]!.id, "won");
    expect(await bench.stripe.refunds.create({ charge })).toMatchObject({ amount: 1000 });
  });
});

describe("an idempotency key", () => {
  test("replays the first answer, and only for the same parameters", async () => {
    const first = await transfer({ transfer_group: "replay" }, "replay");
    expect((await transfer({ transfer_group: "replay" }, "replay")).id).toBe(first.id);
    expect((await failureOf(transfer({ transfer_group: "replay", amount: 1 }, "replay"))).type).toBe(
      "StripeIdempotencyError",
    );
    expect(await inGroup("replay")).toHaveLength(1);
  });

  test("replays a success that a second try would be refused", async () => {
    const all = { source_transaction: await bench.charge(), amount: 1000 };
    expect((await transfer(all, "all")).id).toBe((await transfer(all, "all")).id);
  });

  test("replays a refusal whose reason has gone, until it is forgotten", async () => {
    const { id } = await createAccount(bench.stripe);
    await failureOf(transfer({ destination: id }, "refused"));
    await bench.control.setAccountReady(id, true);
    expect((await failureOf(transfer({ destination: id }, "refused"))).headers["idempotent-replayed"]).toBe(
      "true",
    );

    await bench.control.forgetIdempotencyKeys();
    expect(await transfer({ destination: id }, "refused")).toMatchObject({ destination: id });
  });

  test("cannot be used by two requests at once", async () => {
    await using lock = await bench.blockWrites();
    const both = [transfer({ transfer_group: "busy" }, "busy"), transfer({ transfer_group: "busy" }, "busy")];
    expect(await failureOf(Promise.race(both))).toMatchObject({
      statusCode: 409,
      code: "idempotency_key_in_use",
    });

    await lock.release();
    await Promise.any(both);
    expect(await inGroup("busy")).toHaveLength(1);
  });
});

describe("a planned fault", () => {
  test.each([
    ["before", 500, 0],
    ["after", 500, 1],
    ["refuse", 400, 0],
  ] as const)("%s answers %d and leaves %d transfers", async (when, statusCode, made) => {
    await bench.control.failCalls({ call: "POST /v1/transfers", when, times: 1 });
    expect(await failureOf(transfer({ transfer_group: when }))).toMatchObject({ statusCode });
    expect(await inGroup(when)).toHaveLength(made);
    expect(await transfer()).toMatchObject({ amount: 300 });
  });

  test("strikes only the calls that match, until it is cleared", async () => {
    await bench.control.failCalls({ call: "POST *", when: "before", matching: "unlucky" });
    for (const _ of [1, 2]) await failureOf(transfer({ transfer_group: "unlucky" }));
    expect(await inGroup("unlucky")).toEqual([]);
    expect(await transfer()).toMatchObject({ amount: 300 });

    await bench.control.goDown();
    expect(await failureOf(transfer())).toMatchObject({ statusCode: 503 });
  });
});

describe("an account link", () => {
  const visit = async (url: string) => (await fetch(url, { redirect: "manual" })).headers.get("location");

  test("works once, and turns transfers on", async () => {
    const { id } = await createAccount(bench.stripe);
    const url = await onboardingLink(bench.stripe, id);
    expect(await visit(url)).toBeNull();
    expect(await visit(url)).toBe("http://localhost/?refresh");

    await finishOnboarding(url);
    await bench.control.deliverEvents();
    expect(await bench.stripe.accounts.retrieve(id)).toMatchObject({ capabilities: { transfers: "active" } });
    expect(bench.heard(id)).toEqual(["account.updated"]);
    expect((await failureOf(finishOnboarding(url))).message).toContain("302");
  });

  test("goes stale after five minutes", async () => {
    const url = await onboardingLink(bench.stripe, destination);
    await bench.skipMinutes(6);
    expect(await visit(url)).toBe("http://localhost/?refresh");
  });
});
