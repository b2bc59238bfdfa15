import { describe, expect, test } from "bun:test";
import { eq, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { sessions } from "@/modules/auth/schema";
import { cartTab, cookieJar } from "@/testing/carts";
import { makeProduct, makeShop, makeUser } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { cartLines, carts } from "../schema";
import { readAccountCart } from "./account-cart";
import { MAX_STORED_LINES } from "./check-changes";
import { tidyCartsJob } from "./jobs";

setUpMarketplace();

const YEAR = 365 * 86_400_000;

async function signedIn(user: { id: string }, now = Date.now) {
  const tab = cartTab(cookieJar(), now);
  await tab.jar.signIn(user);
  await tab.synced();
  return tab;
}

function manyLines(count: number, prefix: string) {
  return Array.from({ length: count }, (_, added) => ({
    shop: "a",
    productId: prefix + added,
    quantity: 1,
    added,
    stamp: 1,
  }));
}

describe("a guest", () => {
  test("gets a copy on the first change, and not on a visit", async () => {
    const tab = cartTab();
    const before = await db().$count(carts);
    await tab.synced();
    expect([await db().$count(carts), tab.jar.cookies.size]).toEqual([before, 0]);

    tab.addProduct("a", "p");
    await tab.synced();
    expect(await cartTab(tab.jar).synced()).toEqual({ p: 1 });
    expect(await cartTab().synced()).toEqual({});
  });

  test("has one copy when tabs make their first change at once", async () => {
    const jar = cookieJar();
    jar.cookies.set("funroad-cart-seed", "1-2-3");
    const tabs = ["p", "q", "r"].map((id) => {
      const tab = cartTab(jar);
      tab.addProduct("a", id);
      return tab;
    });
    await Promise.all(tabs.map((tab) => tab.synced()));
    expect(await cartTab(jar).synced()).toEqual({ p: 1, q: 1, r: 1 });
    expect(jar.cookies.has("funroad-cart-seed")).toBe(false);
  });

  test("whose cookies are lost gets a new copy from the browser's", async () => {
    const tab = cartTab();
    tab.addProduct("a", "p");
    await tab.synced();
    tab.jar.cookies.clear();
    await tab.synced();
    expect(await cartTab(tab.jar).synced()).toEqual({ p: 1 });
  });
});

describe("signing in", () => {
  test("loses nothing and doubles nothing, however many tabs do it at once", async () => {
    const user = await makeUser();
    const [home, guest] = [await signedIn(user), cartTab(cookieJar(), () => Date.now() - YEAR)];
    for (const id of ["both", "own", "dropped at home"]) home.addProduct("a", id, { quantity: 2 });
    home.removeProduct("a", "dropped at home");
    for (const id of ["both", "own", "dropped at home"]) guest.addProduct("a", id, { quantity: 2 });
    guest.removeProduct("a", "own");
    await Promise.all([home.synced(), guest.synced()]);

    await guest.jar.signIn(user);
    const tabs = [guest, cartTab(guest.jar), cartTab(guest.jar)];
    const all = { both: 2, own: 2, "dropped at home": 2 };
    expect(await Promise.all(tabs.map((tab) => tab.synced()))).toEqual([all, all, all]);
    expect(await home.synced()).toEqual(all);
    expect(guest.jar.cookies.has("funroad-guest")).toBe(false);
  });

  test("with two full carts keeps all 1,000 lines", async () => {
    const user = await makeUser();
    const [home, guest] = [await signedIn(user), cartTab()];
    home.receive({ records: manyLines(500, "own") });
    guest.receive({ records: manyLines(500, "guest") });
    await Promise.all([home.synced(), guest.synced()]);
    await guest.jar.signIn(user);
    expect(Object.keys(await guest.synced())).toHaveLength(1000);
  });
});

describe("the end of a session", () => {
  const ENDINGS = {
    "signing out": (tab: ReturnType<typeof cartTab>) => tab.jar.call("/api/account/sign-out", {}),
    expiry: (_: unknown, userId: string) => db().delete(sessions).where(eq(sessions.userId, userId)),
  };

  test.each(Object.entries(ENDINGS))(
    "by %s empties every origin, and gives the next account nothing",
    async (_, end) => {
      const [ada, bob] = [await makeUser(), await makeUser()];
      const subdomain = cartTab();
      subdomain.addProduct("a", "as guest");
      await subdomain.synced();

      const [marketplace, offline] = [cartTab(subdomain.jar), cartTab(subdomain.jar)];
      await marketplace.jar.signIn(ada);
      await Promise.all([marketplace.synced(), offline.synced()]);
      offline.network.isUp = false;
      offline.addProduct("a", "unsent");
      expect(await offline.sync()).toBe(false);

      await end(marketplace, ada.id);
      await marketplace.jar.signIn(bob);
      offline.network.isUp = true;
      for (const tab of [subdomain, offline, marketplace]) expect(await tab.synced()).toEqual({});
      expect(await readAccountCart(bob.id)).toEqual([]);
      expect(await readAccountCart(ada.id)).toMatchObject([{ productId: "as guest" }]);
    },
  );

  test("keeps a guest's lines for the account even if no page synced in between", async () => {
    const [user, tab] = [await makeUser(), cartTab()];
    tab.addProduct("a", "p");
    await tab.synced();
    await tab.jar.signIn(user);
    await tab.jar.call("/api/account/sign-out", {});
    expect(await tab.synced()).toEqual({});
    expect(await readAccountCart(user.id)).toMatchObject([{ productId: "p" }]);
  });

  test("naming an account in a request or a cookie opens nothing", async () => {
    const user = await makeUser();
    const owner = await signedIn(user);
    owner.addProduct("a", "p");
    await owner.synced();

    const stranger = cookieJar();
    stranger.cookies.set("funroad-cart-owner", `0.${user.id}`);
    const answer = await stranger.call("/api/cart", {
      epoch: 0,
      accountId: user.id,
      records: manyLines(1, "x"),
    });
    expect(await answer.json()).toMatchObject({ epoch: 1, accountId: null, records: [] });
    expect(await owner.synced()).toEqual({ p: 1 });
  });
});

describe("the server undoes, and says why", () => {
  test("a second unit or edition of a download", async () => {
    const shop = await makeShop();
    const editions = [
      { name: "Basic", price: 100 },
      { name: "Full", price: 200 },
    ];
    const { id, variants } = await makeProduct(shop, { name: "Font", variants: editions });
    let time = 0;
    const tab = cartTab(cookieJar(), () => ++time);
    for (const variant of variants) tab.addProduct(shop.slug, id, { variantId: variant.id, quantity: 3 });
    await tab.synced();
    expect(tab.lines()).toMatchObject([{ variantId: variants[1]!.id, quantity: 1 }]);
    expect(tab.told).toEqual(["“Font” is a download, so your cart holds it once."]);
  });

  test("a quantity raised past the stock, but not a line that the quote can mark", async () => {
    const shop = await makeShop();
    const { id } = await makeProduct(shop, { name: "Mug", kind: "physical", stock: 3 });
    const tab = cartTab();
    tab.addProduct(shop.slug, id, { quantity: 5 });
    expect(await tab.synced()).toEqual({ [id]: 5 });
    for (const [wanted, kept] of [
      [4, 4],
      [2, 2],
      [3, 3],
      [4, 3],
    ]) {
      tab.updateQuantity(shop.slug, id, wanted!);
      expect(await tab.synced()).toEqual({ [id]: kept! });
    }
    expect(tab.told).toEqual(["Only 3 of “Mug” left, so the quantity is back at 3."]);
  });

  test("lines past what it stores for one buyer", async () => {
    const tab = cartTab();
    tab.receive({ records: manyLines(MAX_STORED_LINES + 1, "p") });
    expect(Object.keys(await tab.synced())).toHaveLength(MAX_STORED_LINES);
    expect(tab.told).toEqual([expect.stringContaining("at most 500")]);
  });
});

test("bad records are refused whole", async () => {
  const [line] = manyLines(1, "p");
  for (const bad of [
    { quantity: 1.5 },
    { quantity: 1000 },
    { stamp: -1 },
    { productId: "a\0" },
    { shop: "" },
  ]) {
    const response = await cookieJar().call("/api/cart", {
      epoch: 0,
      accountId: null,
      records: [{ ...line, ...bad }],
    });
    expect(response.status).toBe(422);
  }
});

test("the job clears abandoned guests and old tombstones by the server's clock", async () => {
  const account = await signedIn(await makeUser(), () => Date.now() - YEAR);
  const guest = cartTab();
  for (const id of ["kept", "old", "recent"]) account.addProduct("tidy", id);
  account.removeProduct("tidy", "old");
  guest.addProduct("tidy", "abandoned");
  await Promise.all([account.synced(), guest.synced()]);

  const longAgo = sql`now() - interval '91 days'`;
  await db().update(cartLines).set({ writtenAt: longAgo });
  account.removeProduct("tidy", "recent");
  await account.synced();
  await db().update(carts).set({ usedAt: longAgo });
  const active = cartTab();
  active.addProduct("tidy", "active");
  await active.synced();
  await tidyCartsJob.run({});

  const rows = await db().select().from(cartLines).where(eq(cartLines.shop, "tidy"));
  expect(rows.map((row) => row.productId).sort()).toEqual(["active", "kept", "recent"]);
});
