import { expect, test } from "bun:test";
import { sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { shopDomains } from "@/modules/tenants/schema";
import { OWN_DOMAINS_PATH } from "@/modules/tenants/server/own-domains";
import { cartTab, cookieJar } from "@/testing/carts";
import { makeUser } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { catchUp, makeOffer } from "@/testing/orders";
import { payAt } from "@/testing/payments";
import { cartHandOvers } from "../schema";
import { MAX_STAMP } from "../store/line";
import { handOverToken } from "./hand-over";
import { MAX_CLOCK_LEAD } from "./sync-cart";

setUpMarketplace();

async function twoSites() {
  const { shop, product } = await makeOffer({ kind: "physical" });
  const hostname = `${shop.slug}.example`;
  await transaction(async (tx) => {
    await tx.insert(shopDomains).values({ tenantId: shop.id, hostname, proof: "p", verifiedAt: new Date() });
    await invalidatePages(tx, [OWN_DOMAINS_PATH]);
  });
  const [domain, marketplace] = [cartTab(cookieJar(hostname)), cartTab()];
  domain.addProduct(shop.slug, product.id, { quantity: 2 });
  await domain.synced();

  const offer = async (records: object[] = []): Promise<string> =>
    (await (await domain.jar.call("/api/cart/handover", { ...domain.unsent(), records })).json()).token;
  const open = (token: string) =>
    marketplace.jar.call(`/api/cart/handover?token=${token}&shop=${shop.slug}&search=code%3DA`);
  return { domain, marketplace, offer, open, slug: shop.slug, id: product.id };
}

test("a cart on a shop's own domain reaches the marketplace whole, and learns only of its own lines", async () => {
  const { domain, marketplace, offer, open, slug, id } = await twoSites();
  marketplace.addProduct("elsewhere", "private");
  await marketplace.synced();

  const token = await offer();
  const old = handOverToken({ cartId: token.split(".")[0]!, shop: slug }, Date.now() - 11 * 60_000);
  for (const bad of ["", `${token}x`, token.replace(slug, "elsewhere"), old]) await open(bad);
  expect(await marketplace.synced()).toEqual({ private: 1 });

  await open(token);
  expect((await open(token)).headers.get("location")).toEndWith(`/tenants/${slug}/checkout?code=A`);
  expect(await marketplace.synced()).toEqual({ private: 1, [id]: 2 });

  await payAt((await marketplace.pay(2000, { lines: domain.lines() })).url);
  await catchUp();
  domain.addProduct(slug, "later");
  expect(await domain.synced()).toEqual({ later: 1 });
});

test("no other host issues a token", async () => {
  for (const tab of [cartTab(), cartTab(cookieJar("unproven.example"))]) {
    tab.addProduct("a", "p");
    await tab.synced();
    expect((await tab.jar.call("/api/cart/handover", tab.unsent())).status).toBe(403);
  }
});

test("naming a product, before or after the link is opened, does not reveal the buyer's line", async () => {
  const { domain, marketplace, offer, open, slug, id } = await twoSites();
  for (const productId of ["before", "after"]) marketplace.addProduct(slug, productId, { quantity: 7 });
  await marketplace.synced();

  const line = { shop: slug, added: 0, stamp: 0 };
  await open(await offer([{ ...line, productId: "before", quantity: 1 }]));
  domain.receive({ records: [{ ...line, productId: "after", quantity: 0 }] });
  expect(await domain.synced()).toEqual({ [id]: 2, before: 1 });
});

test("a link changes no line of another shop, whichever shop it is filed under", async () => {
  const { marketplace, offer, open, slug, id } = await twoSites();
  const other = await makeOffer();
  marketplace.addProduct(other.shop.slug, other.product.id);
  await marketplace.synced();
  const [own] = marketplace.lines();

  const later = { ...own, added: 1, stamp: Date.now() + 60_000 };
  await open(await offer([later, { ...later, shop: slug, variantId: "v" }, { ...later, productId: "p" }]));
  await marketplace.synced();
  expect(marketplace.lines().filter((line) => line.productId !== id)).toEqual([own!]);
});

test.each(["expiry", "signing out"])("following ends with %s", async (ending) => {
  const { domain, marketplace, offer, open, slug, id } = await twoSites();
  const [user, phone] = [await makeUser(), cartTab()];
  await Promise.all([marketplace.jar.signIn(user), phone.jar.signIn(user)]);
  await open(await offer());
  await phone.synced();
  phone.updateQuantity(slug, id, 3);
  await phone.synced();

  if (ending === "expiry") {
    await domain.synced();
    await db().update(cartHandOvers).set({ expiresAt: sql`now()` });
  } else await marketplace.jar.call("/api/account/sign-out", {});
  phone.updateQuantity(slug, id, 4);
  await phone.synced();
  expect(await domain.synced()).toEqual({ [id]: 3 });
});

test("a line from the far future is dropped, and the latest one that is accepted can be removed", async () => {
  const { domain, marketplace, offer, open, slug, id } = await twoSites();
  const line = { shop: slug, quantity: 1, added: 1, stamp: 1 };
  const records = [
    { ...line, productId: "stamp", stamp: MAX_STAMP },
    { ...line, productId: "added", added: MAX_STAMP },
    { ...line, productId: "latest", stamp: Date.now() + MAX_CLOCK_LEAD },
  ];
  const answer = await (await domain.jar.call("/api/cart", { ...domain.unsent(), records })).json();
  expect(answer.refusals).toEqual([expect.stringContaining("clock")]);

  await open(await offer(records));
  expect(await marketplace.synced()).toEqual({ [id]: 2, latest: 1 });
  marketplace.removeProduct(slug, "latest");
  await marketplace.synced();
  expect(await cartTab(marketplace.jar).synced()).toEqual({ [id]: 2 });
});
