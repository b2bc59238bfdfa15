import { expect, test } from "bun:test";
import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { orders } from "@/modules/orders/schema";
import { cartTab } from "@/testing/carts";
import { makeUser } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { catchUp, makeOffer, stockOf } from "@/testing/orders";
import { CARDS, payAt, sandbox } from "@/testing/payments";
import { loadCheckout } from "./load-checkout";
import { shopperOf } from "./shopper";

setUpMarketplace();

type Tab = ReturnType<typeof cartTab>;

async function checkOutLastUnit(user?: { id: string }, email = "guest@example.com") {
  const { shop, product } = await makeOffer({ kind: "physical", stock: 1 });
  const tab = cartTab();
  if (user) await tab.jar.signIn(user);
  tab.addProduct(shop.slug, product.id);
  await tab.synced();
  const { url } = await tab.pay(1000, { email });
  return { tab, product, url, lines: tab.lines() };
}

async function signInWithCart(user: { id: string }, tab = cartTab()) {
  tab.addProduct("a", "p");
  await tab.synced();
  await tab.jar.signIn(user);
  await tab.synced();
  return tab;
}

async function checkoutPage({ jar }: Tab) {
  const cookie = [...jar.cookies].map((pair) => pair.join("=")).join("; ");
  return loadCheckout(await shopperOf(new Headers({ cookie })), undefined, {});
}

async function orderAt(url: string) {
  return (await db().select().from(orders).where(eq(orders.paymentUrl, url)))[0]!;
}

test("an account's open checkout stays its own when a second device signs in", async () => {
  const user = await makeUser();
  const { url, lines } = await checkOutLastUnit(user, user.email);
  const phone = await signInWithCart(user);
  expect(await phone.pay(1000, { lines, email: user.email })).toEqual({ url });
});

test("so does its delayed payment", async () => {
  const user = await makeUser();
  const { url } = await checkOutLastUnit(user, user.email);
  await payAt(url, CARDS.delayed);
  await catchUp();
  const { processingUrl } = await checkoutPage(await signInWithCart(user));
  expect(processingUrl).toContain((await orderAt(url)).id);
});

test("of two open checkouts the account's is closed, and its stock given back", async () => {
  const user = await makeUser();
  const [home, guest] = [await checkOutLastUnit(user), await checkOutLastUnit()];
  await signInWithCart(user, guest.tab);
  await catchUp();

  const kept = await orderAt(guest.url);
  expect(kept.status).toBe("pending");
  expect(await orderAt(home.url)).toMatchObject({ status: "expired", cartId: kept.cartId });
  expect(await stockOf(home.product)).toEqual({ stock: 1, reserved: 0 });
});

test("a signed-in buyer sees neither the address nor the receipt of the guest before them", async () => {
  const { tab, url } = await checkOutLastUnit();
  await payAt(url, CARDS.delayed);
  await catchUp();
  const { token } = await orderAt(url);
  expect(await checkoutPage(tab)).toMatchObject({
    email: "guest@example.com",
    processingUrl: expect.stringContaining(token),
  });

  const user = await makeUser();
  await signInWithCart(user, tab);
  expect(await checkoutPage(tab)).toMatchObject({ email: user.email, processingUrl: undefined });
});

test("paying again just after a guest did leads to that receipt only if it is the buyer's", async () => {
  for (const isTheirs of [true, false]) {
    const user = await makeUser();
    const { tab, url, lines } = await checkOutLastUnit(undefined, isTheirs ? user.email : undefined);
    await sandbox().holdEvents();
    await payAt(url);
    await signInWithCart(user, tab);
    const refusal = await tab.pay(1000, { lines });
    expect([refusal.code, "receiptUrl" in refusal]).toEqual(["already_paid", isTheirs]);
    await catchUp();
  }
});
