import { describe, expect, test } from "bun:test";
import { freePort } from "@/cli/free-port";
import { getConfig } from "@/lib/config";
import { CURRENCIES } from "@/lib/currencies";
import { formatMoney } from "@/lib/money";
import { findOrder } from "@/modules/orders/server/find-order";
import { setUpMarketplace } from "@/testing/marketplace";
import { makeOffer } from "@/testing/orders";
import { CARDS, payAt, sandbox } from "@/testing/payments";
import type { RemoteCheckout } from "./answers";
import { type CartOptions, createCart } from "./create-cart";
import { FunroadError } from "./error";
import { formatPrice } from "./format-price";

setUpMarketplace();

const email = "buyer@example.com";

function slowStorage() {
  const values = new Map<string, string>();
  return {
    getItem: async (key: string) => values.get(key),
    setItem: async (key: string, value: string) => values.set(key, value),
  };
}

function openCart(options: Partial<CartOptions> = {}) {
  return createCart({ url: `http://127.0.0.1:${getConfig().port}/`, ...options });
}

async function pay({ url }: RemoteCheckout, card?: string) {
  await payAt(url, card);
  await sandbox().deliverEvents();
}

const orderOf = async ({ orderId, token }: RemoteCheckout) => (await findOrder(orderId!, { token }))!;

test("keeps what was added before asynchronous storage had loaded", async () => {
  const storage = slowStorage();
  const first = openCart({ storage });
  await first.ready;
  first.addProduct("shop", "stored");

  const second = openCart({ storage });
  second.addProduct("shop", "early");
  await second.ready;
  expect(second.getCartByTenant("shop")).toEqual(["stored", "early"]);
});

test("pays for one shop, and later finds only what was bought gone", async () => {
  const [a, b] = [await makeOffer({ kind: "physical", price: 700 }), await makeOffer({ price: 500 })];
  const storage = slowStorage();
  const cart = openCart({ storage });
  cart.addProduct(a.shop.slug, a.product.id, { quantity: 2 });
  cart.addProduct(b.shop.slug, b.product.id);
  expect([(await cart.quote()).total, (await cart.quote(a.shop.slug)).total]).toEqual([1900, 1400]);

  const checkout = await cart.checkout(a.shop.slug, { email });
  cart.updateQuantity(a.shop.slug, a.product.id, 3);
  await pay(checkout, CARDS.declined);
  await cart.refresh();
  expect(cart.getLines().map((line) => line.quantity)).toEqual([3, 1]);

  await pay(checkout);
  const later = openCart({ storage });
  await later.refresh();
  await later.refresh();
  expect([a, b].map(({ shop }) => later.getLines(shop.slug)[0]?.quantity)).toEqual([1, 1]);
  expect((await orderOf(checkout)).total).toBe(1400);
});

test("does not charge again for what was paid in a window that never came back", async () => {
  const { shop, product } = await makeOffer();
  const cart = openCart();
  cart.addProduct(shop.slug, product.id);
  await pay(await cart.checkout(undefined, { email }));
  await expect(cart.checkout(undefined, { email })).rejects.toMatchObject({ code: "empty_cart" });

  cart.addProduct(shop.slug, product.id);
  await cart.checkout(undefined, { email });
  await cart.refresh();
  expect(cart.getCartByTenant(shop.slug)).toEqual([product.id]);
});

test("is not kept from the last unit by its own open checkout", async () => {
  const { shop, product } = await makeOffer({ kind: "physical", stock: 1 });
  const cart = openCart();
  cart.addProduct(shop.slug, product.id);
  await cart.checkout(undefined, { email });
  expect((await cart.quote()).problems).toEqual([]);
  expect((await orderOf(await cart.checkout(undefined, { email: "other@example.com" }))).status).toBe(
    "pending",
  );
});

test("buys one product now and leaves the cart alone", async () => {
  const { shop, product } = await makeOffer({ kind: "physical", price: 600 });
  const cart = openCart();
  cart.addProduct(shop.slug, product.id, { quantity: 5 });
  const checkout = await cart.buyNow(product.id, { email, quantity: 2 });
  await pay(checkout);
  await cart.refresh();
  expect([(await orderOf(checkout)).total, cart.getLines()[0]!.quantity]).toEqual([1200, 5]);
});

test("leaves out a line that cannot be bought, and leads back only to a listed site", async () => {
  const { shop, product } = await makeOffer({}, { returnOrigins: ["https://listed.example"] });
  const cart = openCart();
  cart.addProduct(shop.slug, "gone");
  cart.addProduct(shop.slug, product.id);
  const returnOf = async (returnUrl: string) =>
    (await orderOf(await cart.checkout(undefined, { email, returnUrl }))).returnUrl;
  expect(await returnOf("https://listed.example/thanks")).toBe("https://listed.example/thanks");
  expect(await returnOf("https://other.example/")).toBeNull();
});

describe("rejects with a typed error", () => {
  async function codeOf(call: Promise<unknown>) {
    const error = await call.catch((error) => error);
    expect(error).toBeInstanceOf(FunroadError);
    return error.code;
  }

  test("for an unknown product, a sold-out one and another total", async () => {
    const [soldOut, offer] = [await makeOffer({ kind: "physical", stock: 0 }), await makeOffer()];
    const cart = openCart();
    expect(await codeOf(cart.getProduct("unknown"))).toBe("not_found");
    expect(await codeOf(cart.buyNow("unknown"))).toBe("deleted");
    expect(await codeOf(cart.buyNow(soldOut.product.id))).toBe("sold_out");
    expect(await codeOf(cart.buyNow(offer.product.id, { email, expectedTotal: 1 }))).toBe("price_changed");
  });

  test("for a wrong address, another site and a marketplace that is down", async () => {
    using site = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: () => Response.json({ hello: true }) });
    expect(await codeOf(openCart({ url: "example.com" }).quote())).toBe("invalid_url");
    expect(await codeOf(openCart({ url: site.url.href }).quote())).toBe("bad_answer");
    expect(await codeOf(openCart({ url: `http://127.0.0.1:${freePort()}` }).quote())).toBe("unreachable");
  });
});

test("formats every supported currency as the marketplace does", () => {
  for (const currency of Object.keys(CURRENCIES)) {
    expect(formatPrice(123_450, currency, "de-DE")).toBe(formatMoney(123_450, { currency, locale: "de-DE" }));
  }
});
