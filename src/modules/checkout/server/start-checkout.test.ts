import { afterEach, describe, expect, test } from "bun:test";
import { eq, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { newId } from "@/lib/ids";
import { orders } from "@/modules/orders/schema";
import { placeOrder } from "@/modules/orders/server/place-order";
import { sweepCheckoutsJob } from "@/modules/orders/server/sweeps";
import { allCharges } from "@/modules/payments/server/charges";
import { saveProduct, saveProducts } from "@/modules/products/server/save-products";
import { makeProduct } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import {
  buy,
  catchUp,
  checkOut,
  expectCleanAudit,
  linesOf,
  makeOffer,
  reread,
  stockOf,
} from "@/testing/orders";
import { makePayableShop, payAt, sandbox } from "@/testing/payments";
import { quoteCart } from "./quote-cart";

setUpMarketplace();
afterEach(expectCleanAudit);

async function post(json: object, headers = {}) {
  const response = await callApi("/api/v1/checkouts", {
    json: { email: "ada@example.com", ...json },
    headers,
  });
  return { ...(await response.json()), status: response.status };
}

function times<T>(count: number, work: (index: number) => Promise<T>) {
  return Promise.all(Array.from({ length: count }, (_, index) => work(index)));
}

describe("stock", () => {
  test("sells the last 5 units to 5 of 50 buyers who come at once", async () => {
    const { product } = await makeOffer({ kind: "physical", stock: 5 });
    const answers = await times(50, (n) =>
      post({ email: `buyer${n}@example.com`, lines: linesOf([product]) }),
    );

    const winners = answers.filter((answer) => answer.status === 201);
    expect(winners).toHaveLength(5);
    expect(answers.filter(({ status, code }) => status === 409 && code === "out_of_stock")).toHaveLength(45);
    await Promise.all(winners.map((winner) => payAt(winner.url)));
    await catchUp();
    expect(await stockOf(product)).toEqual({ stock: 0, reserved: 0 });
  });

  test("does not deadlock when carts hold two products in opposite order", async () => {
    const [a, b] = (await times(2, () => makeOffer({ kind: "physical", stock: 100 }))).map(
      (offer) => offer.product,
    );
    await times(30, async (n) => {
      const order = await checkOut(n % 2 ? [a!, b!] : [b!, a!]);
      if (n % 3) await payAt(order.url);
      else await sandbox().expireSession(order.sessionId!);
    });
    expect((await sandbox().deliverEvents()).filter(({ status }) => status !== 200)).toEqual([]);
    expect([await stockOf(a!), await stockOf(b!)]).toEqual(Array(2).fill({ stock: 80, reserved: 0 }));
  });

  test("holds none of an order's lines when one has run out", async () => {
    const { shop, product } = await makeOffer({ kind: "physical", stock: 3 });
    const last = await makeProduct(shop, { kind: "physical", stock: 1 });
    const answers = await times(4, () => post({ lines: linesOf([product, last]) }));
    expect(answers.map((answer) => answer.status).sort()).toEqual([201, 409, 409, 409]);
    expect(await stockOf(product)).toEqual({ stock: 2, reserved: 1 });
  });

  test("stays right when counting is switched off or on during a checkout", async () => {
    const { shop, product: counted } = await makeOffer({ kind: "physical", stock: 4 });
    const uncounted = await makeProduct(shop, { kind: "physical" });
    const order = await checkOut([counted, uncounted]);
    const saves = [
      { id: counted.id, variants: [{ price: 1000, stock: null }] },
      { id: uncounted.id, variants: [{ price: 1000, stock: 7 }] },
    ];
    await transaction((tx) => saveProducts(tx, shop, saves));

    await sandbox().expireSession(order.sessionId!);
    await catchUp();
    expect(await stockOf(counted)).toEqual({ stock: null, reserved: 0 });
    expect(await stockOf(uncounted)).toEqual({ stock: 7, reserved: 0 });
  });
});

describe("repeated requests", () => {
  test("one Idempotency-Key sent ten times at once makes one order and one charge", async () => {
    const { product } = await makeOffer({ kind: "physical", stock: 1 });
    const answers = await times(10, () => post({ lines: linesOf([product]) }, { "idempotency-key": "ten" }));

    expect(answers).toEqual(Array(10).fill({ ...answers[0], status: 201 }));
    await Promise.all(answers.map((answer) => payAt(answer.url)));
    const charges = await Array.fromAsync(allCharges());
    expect(charges.filter((charge) => charge.reference === answers[0].orderId)).toHaveLength(1);
  });

  test("a key refuses another body, and never gives one buyer another's order", async () => {
    const lines = linesOf([(await makeOffer({ kind: "physical" })).product]);
    const key = { "idempotency-key": "shared" };
    const first = await post({ lines }, key);

    expect(await post({ lines: [...lines, ...lines] }, key)).toMatchObject({
      code: "idempotency_key_reused",
    });
    const other = await post({ lines, email: "grace@example.com" }, key);
    expect(other.status).toBe(201);
    expect(other.orderId).not.toBe(first.orderId);
  });

  test.each([1000, 0])("clicking Pay twice for a total of %d makes one order", async (price) => {
    const { product } = await makeOffer({ price, stock: 1 });
    const click = { email: `${newId()}@example.com`, cartId: newId(), idempotencyKey: newId() };
    const [first, second] = await times(2, () => checkOut([product], click));
    expect(second).toMatchObject({ id: first!.id, url: first!.url });
    expect(await db().$count(orders, eq(orders.email, click.email))).toBe(1);
  });
});

describe("a cart's open checkout", () => {
  test("blocks other buyers but not its own, and ends when another starts", async () => {
    const { shop, product } = await makeOffer({ kind: "physical", stock: 1 });
    const cartId = newId();
    const first = await checkOut([product], { cartId });

    expect((await quoteCart({ lines: linesOf([product]) })).problems).toMatchObject([{ code: "sold_out" }]);
    expect((await quoteCart({ lines: linesOf([product]), cartId })).problems).toEqual([]);
    expect((await checkOut([product], { cartId, email: first.email })).id).toBe(first.id);

    await buy([product, await makeProduct(shop)], { cartId });
    expect((await reread(first)).status).toBe("expired");
    expect((await payAt(first.url)).status).toBe(410);
    expect(await stockOf(product)).toEqual({ stock: 0, reserved: 0 });
  });

  test("is settled, and no second one starts, when it turns out to be paid", async () => {
    const { product } = await makeOffer();
    const cartId = newId();
    await sandbox().holdEvents();
    const first = await checkOut([product], { cartId });
    await payAt(first.url);

    await expect(checkOut([product], { cartId })).rejects.toMatchObject({ code: "already_paid" });
    expect((await reread(first)).status).toBe("paid");
  });

  test("ends when the buyer leaves the payment page, who goes back to where they came from", async () => {
    const returnUrl = "https://blog.example/shop?page=2";
    const { product } = await makeOffer({ stock: 1 }, { returnOrigins: ["https://blog.example"] });
    const order = await checkOut([product], { returnUrl });

    expect((await callApi(`/api/orders/${order.id}/back?token=wrong`)).status).toBe(404);
    const back = await callApi(`/api/orders/${order.id}/back?token=${order.token}`);
    expect(back.headers.get("location")).toBe(returnUrl);
    expect(await stockOf(product)).toEqual({ stock: 1, reserved: 0 });
  });
});

describe("refusals", () => {
  test("a price that changed after the quote is refused with the new total", async () => {
    const { shop, product } = await makeOffer({ price: 1000, stock: 2 });
    const lines = linesOf([product]);
    const { total } = await quoteCart({ lines });
    await transaction((tx) => saveProduct(tx, shop, { id: product.id, variants: [{ price: 1250 }] }));

    const answer = await post({ lines, expectedTotal: total });
    expect(answer).toMatchObject({ status: 409, code: "price_changed", total: 1250 });
    expect(answer.detail).toContain("$12.50");
    expect(await stockOf(product)).toEqual({ stock: 2, reserved: 0 });
  });

  test("150 lines are paid; a total under the minimum or over the maximum gets a message", async () => {
    const shop = await makePayableShop();
    const draft = {
      name: "Sticker",
      kind: "digital" as const,
      status: "published" as const,
      variants: [{ price: 49 }],
    };
    const stickers = await transaction((tx) => saveProducts(tx, shop, Array(150).fill(draft)));
    expect((await buy(stickers)).total).toBe(150 * 49);

    const small = await post({ lines: linesOf([stickers[0]!]) });
    expect(small).toMatchObject({ status: 422, code: "below_minimum" });
    expect(small.detail).toContain("$0.50");

    const yacht = await makeProduct(shop, { kind: "physical", price: 99_999_999 });
    const large = await post({ lines: [{ productId: yacht.id, quantity: 999 }] });
    expect(large).toMatchObject({ status: 422, code: "above_maximum" });
  });

  test.each(["before", "after"] as const)("Stripe failing %s it acts leaves nothing held", async (when) => {
    const { product } = await makeOffer({ kind: "physical", stock: 1 });
    const send = () => post({ lines: linesOf([product]) }, { "idempotency-key": when });
    await sandbox().failCalls({ call: "POST /v1/checkout/sessions", when });

    expect(await send()).toMatchObject({ status: 503, code: "payments_unavailable" });
    expect(await stockOf(product)).toEqual({ stock: 1, reserved: 0 });
    await sandbox().clearFaults();
    expect((await payAt((await send()).url)).status).toBe(303);
  });

  test("bad input answers 422, and what is not on sale 409", async () => {
    const { product } = await makeOffer({}, { returnOrigins: ["https://blog.example"] });
    const lines = linesOf([product]);
    const bad = [
      { lines: [] },
      { lines, email: "nobody" },
      ...[0, 1.5, "2", 1000].map((quantity) => ({ lines: [{ productId: product.id, quantity }] })),
      { lines: Array(501).fill(lines[0]) },
      ...["https://blog.example.org/", "blob:https://blog.example/1", "/cart"].map((returnUrl) => ({
        lines,
        returnUrl,
      })),
    ];
    for (const json of bad) expect((await post(json)).status).toBe(422);
    expect(await post({ lines: linesOf([{ id: "gone" }]) })).toMatchObject({
      status: 409,
      code: "unavailable",
    });
  });
});

test("the sweep frees what a crash left held before there was a payment page", async () => {
  const { shop, product } = await makeOffer({ stock: 1 });
  const amounts = { subtotal: 1000, discount: 0, shipping: 0, total: 1000, unitPrice: 1000, quantity: 1 };
  const line = { ...product, ...amounts, productId: product.id, variantId: product.variants[0]!.id };
  const sale = {
    ...amounts,
    tenantId: shop.id,
    discountCode: null,
    discountCodeId: null,
    needsShipping: false,
  };
  const lines = [{ ...line, variantName: null, fromStock: true }];
  const order = await placeOrder({
    email: "ada@example.com",
    currency: "USD",
    total: 1000,
    sales: [{ ...sale, lines }],
  });

  await sweepCheckoutsJob.run({});
  expect(await stockOf(product)).toEqual({ stock: 0, reserved: 1 });
  await db()
    .update(orders)
    .set({ createdAt: sql`now() - interval '1 minute'` })
    .where(eq(orders.id, order!.id));
  await sweepCheckoutsJob.run({});
  expect(await stockOf(product)).toEqual({ stock: 1, reserved: 0 });
});
