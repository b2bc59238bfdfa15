import { type Browser, expect, type Page } from "@playwright/test";
import { signIn, signUp } from "./support/accounts";
import {
  addToCart,
  cardButton,
  cartBadge,
  cartLink,
  expectOnServer,
  idsOnServer,
  openShop,
  productsAt,
  startWithStored,
  storedIds,
  storedText,
  versionZero,
} from "./support/cart";
import { openSharedData } from "./support/shop-data";
import { test } from "./support/test";

openSharedData();

const SHOP = "/tenants/pixel-press";
const YEAR = 365 * 86_400_000;

async function anotherDevice(browser: Browser, signedInAs: Page) {
  const cookies = (await signedInAs.context().cookies()).filter(({ name }) => name.includes("session"));
  return (await browser.newContext({ storageState: { cookies, origins: [] } })).newPage();
}

function comeBackTo(page: Page) {
  return page.evaluate(() => dispatchEvent(new Event("focus")));
}

test("two tabs that each add 40 products at once both end with all 80", async ({ context }) => {
  const twenty = Array.from({ length: 20 }, (_, index) => ({ name: `Product ${index}` }));
  const shops = await Promise.all([1, 2, 3, 4].map(() => openShop(twenty)));
  const tabs = [await context.newPage(), await context.newPage()];

  for (const round of [shops.slice(0, 2), shops.slice(2)]) {
    await Promise.all(tabs.map((tab, index) => tab.goto(round[index]!.path)));
    const buttons = tabs.map((tab) => tab.getByRole("button", { name: /^Add to cart/ }));
    for (const each of buttons) await expect(each).toHaveCount(20);
    await Promise.all(
      buttons.map((each) =>
        each.evaluateAll(async (all: HTMLElement[]) => {
          for (const button of all) await new Promise((next) => setTimeout(next, 0, button.click()));
        }),
      ),
    );
  }

  for (const tab of tabs) {
    for (const { slug } of shops) await expect.poll(() => storedIds(tab, slug)).toHaveLength(20);
  }
  await expectOnServer(
    tabs[0]!,
    shops.flatMap((shop) => shop.products),
  );
  for (const tab of tabs) {
    await tab
      .getByRole("contentinfo")
      .getByRole("link", { name: /Funroad/ })
      .first()
      .click();
    await expect(cartBadge(tab, 80)).toBeVisible();
  }
});

test("a line that was removed does not come back from a tab that missed it", async ({ page, context }) => {
  const [a, b] = await productsAt(page, "pixel-press");
  await page.goto(SHOP);
  await addToCart(page, a!);

  const stale = await context.newPage();
  await stale.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
  await stale.route("**/api/cart", (route) => route.abort());
  await stale.goto(SHOP);
  await expect(cartLink(stale, 1)).toBeVisible();
  await cardButton(page, a!, "Remove from cart").click();
  await expect(cartLink(stale, 1)).toBeVisible();

  await addToCart(stale, b!);
  await expect(cardButton(stale, a!)).toBeVisible();
  await expect(cardButton(page, b!, "Remove from cart")).toBeVisible();
  await comeBackTo(page);
  await expectOnServer(page, [b!]);
});

test("a visit makes no copy and no request; a change made offline is sent later", async ({
  page,
  context,
}) => {
  const [a, b] = await productsAt(page, "pixel-press");
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(SHOP, { waitUntil: "networkidle" });
  await expect(cardButton(page, a!)).toBeVisible();
  expect(requests.filter((url) => url.includes("/api/cart"))).toEqual([]);
  expect([await context.cookies(), await storedText(page)]).toEqual([[], null]);

  await context.setOffline(true);
  await addToCart(page, a!, b!);
  await expect(cartLink(page, 2)).toBeVisible();
  expect(await idsOnServer(page)).toEqual([]);

  await context.setOffline(false);
  await expectOnServer(page, [a!, b!]);
  expect((await context.cookies()).find(({ name }) => name === "funroad-guest")?.httpOnly).toBe(true);
});

test("a filled cart's drawer opens offline, without having been opened before", async ({ page, context }) => {
  const [product] = await productsAt(page, "pixel-press");
  await startWithStored(page, versionZero({ "pixel-press": [product!.id] }));
  const drawerScript = page.waitForResponse(
    async (response) => response.url().endsWith(".js") && (await response.text()).includes("Check out all"),
  );
  await page.goto("/");
  await drawerScript;

  await context.setOffline(true);
  await cartBadge(page, 1).click();
  await expect(page.getByRole("dialog", { name: "Your cart" })).toBeVisible();
});

test("a line that the server has not heard of yet is on /cart", async ({ page }) => {
  const [product] = await productsAt(page, "pixel-press");
  await page.route("**/api/cart", (route) => route.abort());
  await page.goto(SHOP);
  await addToCart(page, product!);
  await page.goto("/cart");
  await expect(page.getByRole("link", { name: product!.name })).toBeVisible();
});

test("signing in merges, and signing out leaves nothing in any tab", async ({ page, context }) => {
  const [a, b, c] = await productsAt(page, "pixel-press");
  const signOut = async () => {
    await page.goto("/account");
    await page.getByRole("button", { name: "Sign out", exact: true }).first().click();
    await page.waitForURL("/");
    await expect(cartBadge(page, 0)).toBeVisible();
  };
  const { email } = await signUp(page);
  await page.goto(SHOP);
  await addToCart(page, a!, b!);
  await expectOnServer(page, [a!, b!]);
  const other = await context.newPage();
  await other.goto("/cart");
  await expect(cartBadge(other, 2)).toBeVisible();

  await signOut();
  await expect(other.getByText("Your cart is empty")).toBeVisible();
  expect(await storedText(other)).not.toContain(a!.id);
  await expectOnServer(page, []);

  for (const _ of ["merges", "merges again"]) {
    await page.goto(SHOP);
    await addToCart(page, b!, c!);
    await expect(other.getByLabel("Email")).toHaveValue("");
    await signIn(page, email);
    await expect(cartBadge(page, 3)).toBeVisible();
    await expect(cartBadge(other, 3)).toBeVisible();
    await signOut();
  }
});

test("two devices share a cart whatever their clocks say, until the session ends", async ({
  page,
  browser,
}) => {
  const [a, b, c] = await productsAt(page, "pixel-press");
  await signUp(page);
  const [ahead, behind] = [await anotherDevice(browser, page), await anotherDevice(browser, page)];
  await ahead.clock.setSystemTime(Date.now() + YEAR);
  await behind.clock.setSystemTime(Date.now() - YEAR);

  await ahead.goto(SHOP);
  await addToCart(ahead, a!);
  await expectOnServer(page, [a!]);
  await behind.goto(SHOP);
  await cardButton(behind, a!, "Remove from cart").click();
  await addToCart(behind, b!);
  await expectOnServer(page, [b!]);

  await comeBackTo(ahead);
  await expect(cardButton(ahead, a!)).toBeVisible();
  await expect(cardButton(ahead, b!, "Remove from cart")).toBeVisible();

  await page.goto("/account");
  await page.getByRole("button", { name: "Sign out everywhere" }).click();
  await page.waitForURL("/");
  await comeBackTo(ahead);
  await expect(cardButton(ahead, b!)).toBeVisible();
  expect(await storedText(ahead)).not.toContain(b!.id);

  // This tab has noticed nothing, and its next click is the next person's.
  await addToCart(behind, c!);
  await expect(cardButton(behind, b!)).toBeVisible();
  await expectOnServer(behind, [c!]);
  await Promise.all([ahead, behind].map((device) => device.context().close()));
});

test("fifty buyers who ask for /cart at once each get their own cart only", async ({ baseURL }) => {
  const names = Array.from({ length: 50 }, (_, index) => `Keepsake number ${index}.`);
  const shop = await openShop(names.map((name) => ({ name, kind: "physical" })));
  const cookies = await Promise.all(
    shop.products.map(async ({ id }, index) => {
      const records = [{ shop: shop.slug, productId: id, quantity: index + 2, added: 1, stamp: 1 }];
      const body = JSON.stringify({ epoch: 0, accountId: null, records });
      const response = await fetch(`${baseURL}/api/cart`, { method: "POST", body });
      return response.headers
        .getSetCookie()
        .map((cookie) => cookie.split(";")[0])
        .join("; ");
    }),
  );

  const responses = await Promise.all(
    cookies.map((cookie) => fetch(`${baseURL}/cart`, { headers: { cookie } })),
  );
  for (const [index, response] of responses.entries()) {
    const html = await response.text();
    expect(response.headers.get("cache-control")).toContain("no-store");
    expect(names.filter((name) => html.includes(name))).toEqual([names[index]]);
    expect(html).toContain(`>${names[index]}</a>`);
    expect(html).toContain(`>${index + 2} items<`);
  }
});
