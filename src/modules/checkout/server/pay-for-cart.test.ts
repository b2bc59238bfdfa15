import { expect, test } from "bun:test";
import { sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { cartTab, cookieJar } from "@/testing/carts";
import { makeProduct, makeUser } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { catchUp, makeOffer } from "@/testing/orders";
import { CARDS, payAt } from "@/testing/payments";
import { cartCheckouts } from "../schema";
import { tidyCartsJob } from "./jobs";

setUpMarketplace();

async function complete({ url }: { url: string }, card?: string) {
  await payAt(url, card);
  await catchUp();
}

async function cartWith(product: Parameters<typeof makeOffer>[0], quantity = 1) {
  const offer = await makeOffer(product);
  const tab = cartTab();
  tab.addProduct(offer.shop.slug, offer.product.id, { quantity });
  await tab.synced();
  return { tab, shop: offer.shop, slug: offer.shop.slug, id: offer.product.id };
}

test("bought units leave every device; what was added meanwhile, even offline, stays", async () => {
  const { tab, slug, id } = await cartWith({ kind: "physical" }, 2);
  const [user, phone] = [await makeUser(), cartTab()];
  await Promise.all([tab.jar.signIn(user), phone.jar.signIn(user)]);
  await tab.synced();
  await phone.synced();

  const checkout = await tab.pay(2000);
  tab.addProduct(slug, "later");
  phone.network.isUp = false;
  phone.updateQuantity(slug, id, 5);
  await complete(checkout, CARDS.declined);
  expect(await tab.synced()).toEqual({ [id]: 2, later: 1 });

  await complete(checkout);
  expect(await tab.synced()).toEqual({ later: 1 });
  phone.network.isUp = true;
  for (const device of [phone, tab, phone]) expect(await device.synced()).toEqual({ [id]: 3, later: 1 });
});

test("a page that was left open cannot buy the same lines again", async () => {
  const { tab } = await cartWith({});
  await complete(await tab.pay(1000));
  expect(await tab.pay(1000)).toMatchObject({ status: 409, code: "cart_changed" });
});

test("Pay sent twice at once is one order, and no total but the button's is charged", async () => {
  const { tab } = await cartWith({ kind: "physical", stock: 1 });
  expect(await tab.pay(999)).toMatchObject({ code: "price_changed", total: 1000 });
  expect(await tab.pay(1000, { expectedTotal: undefined })).toMatchObject({ status: 422 });
  const [first, second] = await Promise.all([1, 2].map(() => tab.pay(1000, { idempotencyKey: "click" })));
  expect(second).toEqual({ url: first.url });
});

test("a guest's open checkout is still their own after signing in", async () => {
  const { tab, slug, id } = await cartWith({ kind: "physical", stock: 1 });
  const [user, home] = [await makeUser(), cartTab()];
  await home.jar.signIn(user);
  home.addProduct(slug, "own");
  await home.synced();
  const lines = tab.lines();
  await tab.pay(1000);

  await tab.jar.signIn(user);
  await tab.synced();
  const quote = (jar: typeof tab.jar) =>
    jar.call("/api/cart/quote", { lines }).then((response) => response.json());
  expect((await quote(cookieJar())).problems).toMatchObject([{ code: "sold_out", productId: id }]);
  expect((await quote(tab.jar)).total).toBe(1000);
  await complete(await tab.pay(1000, { lines }));
  expect(await home.synced()).toEqual({ own: 1 });
});

test("Buy now leaves the cart alone, but for that product; an owner's quote then marks it", async () => {
  const { tab, shop, slug, id } = await cartWith({});
  const other = await makeProduct(shop);
  tab.addProduct(slug, other.id);
  await tab.jar.signIn(await makeUser());
  await tab.synced();

  const lines = [{ shop: slug, productId: id, quantity: 1, added: 0, stamp: 0 }];
  await complete(await tab.pay(1000, { lines, isDirect: true }));
  expect(await tab.synced()).toEqual({ [other.id]: 1 });
  const quote = await (await tab.jar.call("/api/cart/quote", { lines })).json();
  expect(quote.problems).toMatchObject([{ code: "already_owned" }]);
});

test("the job takes bought lines out before it forgets their order", async () => {
  const { tab } = await cartWith({});
  await complete(await tab.pay(1000));
  await db().update(cartCheckouts).set({ createdAt: sql`now() - interval '91 days'` });
  await tidyCartsJob.run({});
  expect([await db().$count(cartCheckouts), await tab.synced()]).toEqual([0, {}]);
});
