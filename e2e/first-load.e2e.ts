import { expect, type Page } from "@playwright/test";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { makePayableShop } from "@/testing/payments";
import { watchPage } from "./support/checks";
import { openSharedData, pathOf } from "./support/shop-data";
import { test } from "./support/test";

openSharedData();

test.use({ viewport: { width: 360, height: 800 } });

/** Opens a page as a slow connection would. The returned function lets its scripts arrive. */
async function openWithoutScripts(page: Page, path: string) {
  const { promise: arrived, resolve } = Promise.withResolvers<void>();
  await page.route("**/_next/**/*.js", (route) => arrived.then(() => route.continue()));
  await page.goto(path, { waitUntil: "domcontentloaded" });
  return resolve;
}

async function makeShirt() {
  const variants = [
    { name: "Small", price: 2000, stock: 9 },
    { name: "Large", price: 2400, stock: 5 },
  ];
  return makeProduct(await makePayableShop(), { name: "Early shirt", kind: "physical", variants });
}

/** Other tests change the demo's pages, so this one has a long, cached list of its own. */
async function makeLongShop(page: Page) {
  const shop = await makeShop();
  for (let number = 1; number <= 20; number++) await makeProduct(shop, { name: `Print ${number}` });
  const path = `/tenants/${shop.slug}`;
  await expect.poll(async () => (await page.request.get(path)).text()).toContain("<script data-src=");
  return path;
}

async function expectWholePageDrawn(page: Page) {
  await expect(page.locator("html")).toHaveAttribute("data-drawn");
  await expect(page.getByRole("article").last()).toHaveCSS("content-visibility", "visible");
}

test("an option that is chosen before the scripts arrive is the one that is bought", async ({ page }) => {
  const letScriptsArrive = await openWithoutScripts(page, pathOf(await makeShirt()));
  await page.getByRole("radio", { name: "Large" }).check();
  letScriptsArrive();

  const saved = page.waitForResponse("**/api/cart");
  await page.getByRole("button", { name: "Add to cart" }).click();
  await saved;
  await page.goto("/cart");
  await expect(page.getByRole("button", { name: "Pay $24.00" })).toBeVisible();
});

async function openCartWithoutScripts(page: Page) {
  await page.goto(pathOf(await makeShirt()));
  const saved = page.waitForResponse("**/api/cart");
  await page.getByRole("button", { name: "Add to cart" }).click();
  await saved;
  return openWithoutScripts(page, "/cart");
}

test("a quantity that is being typed as the scripts arrive is kept", async ({ page }) => {
  const letScriptsArrive = await openCartWithoutScripts(page);
  await page.getByRole("textbox", { name: "Quantity" }).fill("3");
  letScriptsArrive();
  await expect(page.getByRole("button", { name: "Pay $20.00" })).toBeEnabled();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Pay $60.00" })).toBeVisible();
});

test("a quantity that was typed and left before the scripts arrived is saved", async ({ page }) => {
  const letScriptsArrive = await openCartWithoutScripts(page);
  await page.getByRole("textbox", { name: "Quantity" }).fill("3");
  await page.getByLabel("Email").focus();
  letScriptsArrive();
  await expect(page.getByRole("button", { name: "Pay $60.00" })).toBeVisible();
  await expect(page.getByRole("button", { name: "All carts, 3 items" })).toBeVisible();
});

test("a code that is entered before the scripts arrive does not end a Buy now", async ({ page }) => {
  await page.goto(pathOf(await makeShirt()));
  const checkout = await page.getByRole("link", { name: "Buy now" }).getAttribute("href");
  const letScriptsArrive = await openWithoutScripts(page, checkout!);
  await page.getByLabel("Discount code").fill("EARLY");
  await page.getByLabel("Discount code").press("Enter");
  letScriptsArrive();
  await expect(page.getByRole("button", { name: "Pay $20.00" })).toBeEnabled();
  await expect(page.getByLabel("Discount code")).toHaveValue("EARLY");
});

test("a search that is typed before the scripts arrive gets its suggestions", async ({ page }) => {
  const letScriptsArrive = await openWithoutScripts(page, "/");
  await page.getByRole("combobox", { name: "Search products" }).fill("bauhaus");
  letScriptsArrive();
  await expect(page.getByRole("option", { name: "Bauhaus Pattern Kit" })).toBeVisible();
});

test("a button that needs a script takes no click before it has arrived", async ({ page }) => {
  const letScriptsArrive = await openWithoutScripts(page, pathOf(await makeShirt()));
  await expect(page.getByRole("button", { name: "Copy link" })).toBeDisabled();
  letScriptsArrive();
  await expect(page.getByRole("button", { name: "Copy link" })).toBeEnabled();
});

for (const encoding of ["br", "gzip", "identity"]) {
  test(`the cart's page puts off its scripts too, and arrives whole as ${encoding}`, async ({ request }) => {
    const response = await request.get("/cart", { headers: { "accept-encoding": encoding } });
    expect(response.headers()["content-encoding"] ?? "identity").toBe(encoding);
    expect(response.headers()["cache-control"]).toContain("no-store");
    expect(await response.text()).toMatch(
      /^<!DOCTYPE html>.*<script data-src=.*Your cart is empty.*<\/html>$/s,
    );
  });
}

test("a list that puts off its scripts fetches each once, and ends up whole", async ({ page }) => {
  const problems = await watchPage(page);
  await page.goto(await makeLongShop(page));
  await expect(page.getByRole("button", { name: "Add to cart" })).toHaveCount(20);
  await expectWholePageDrawn(page);

  const scripts = await page.evaluate(() =>
    performance.getEntriesByType("resource").flatMap(({ name }) => (name.endsWith(".js") ? name : [])),
  );
  expect(scripts).toEqual([...new Set(scripts)]);
  expect(problems).toEqual([]);
});

test("a long list is where it was left, after a reload and after Back", async ({ page }) => {
  const card = page.getByRole("link", { name: "Print 5", exact: true });
  const top = async () => (await card.boundingBox())?.y;
  await page.goto(await makeLongShop(page));
  await expectWholePageDrawn(page);
  await card.evaluate((link) => link.scrollIntoView({ block: "center" }));
  const left = await top();

  await page.reload();
  await expectWholePageDrawn(page);
  await expect.poll(top).toBeCloseTo(left ?? Number.NaN, -1);

  await card.click();
  await expect(page.getByRole("heading", { name: "Print 5", level: 1 })).toBeVisible();
  await page.goBack();
  await expect.poll(top).toBeCloseTo(left ?? Number.NaN, -1);
});
