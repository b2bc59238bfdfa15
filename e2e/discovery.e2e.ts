import { expect, type Page } from "@playwright/test";
import { updateTenant } from "@/modules/tenants/server/tenants";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { expectAccessible, watchPage } from "./support/checks";
import { openSharedData, pathOf } from "./support/shop-data";
import { test } from "./support/test";

openSharedData();

function names(page: Page) {
  return page.getByRole("article").getByRole("heading");
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 800 } });

  test("a shop can be sorted, filtered and read, and Back undoes a filter", async ({ page }) => {
    const shop = await makeShop();
    await makeProduct(shop, {
      name: "Middling",
      price: 1250,
      tags: ["a&b #1"],
      description: "Worth **reading**.",
    });
    await makeProduct(shop, { name: "Dear", price: 9000, tags: ["a&b #1"] });
    await makeProduct(shop, { name: "Cheap", price: 100 });
    await page.goto(`/tenants/${shop.slug}`);
    await expect(names(page)).toHaveText(["Cheap", "Dear", "Middling"]);

    await page.getByRole("link", { name: "Lowest price" }).click();
    await expect(names(page)).toHaveText(["Cheap", "Middling", "Dear"]);
    await page.getByRole("button", { name: "Filters", exact: true }).click();
    await page.getByRole("link", { name: "#a&b #1" }).click();
    await expect(names(page)).toHaveText(["Middling", "Dear"]);
    await page.getByRole("button", { name: "Filters", exact: true }).click();
    await page.getByLabel("Minimum price").fill("12.51");
    await page.getByRole("button", { name: "Apply" }).click();
    await expect(names(page)).toHaveText(["Dear"]);

    await page.goBack();
    await expect(names(page)).toHaveText(["Middling", "Dear"]);
    await page.reload();
    await page.getByRole("link", { name: "Middling" }).click();
    await expect(page.getByText("Worth reading.")).toBeVisible();
    await expect(page.getByText("$12.50")).toBeVisible();
  });

  test("the home page leads to a category and its subcategories", async ({ page }) => {
    await page.goto("/");
    await page.getByRole("link", { name: "Design", exact: true }).click();
    await expect(names(page).filter({ hasText: "Bauhaus Pattern Kit" })).toBeVisible();
    await page.getByRole("button", { name: "Filters", exact: true }).click();
    await page.getByRole("link", { name: "Icons", exact: true }).click();
    await page.getByRole("link", { name: "Highest price" }).click();

    await expect(page).toHaveURL("/categories/design/icons?sort=price-desc");
    await expect(names(page)).toHaveText([
      "Everyday Interface Icons",
      "Café Menu Icons",
      "Fair Weather Icons",
    ]);
  });
});

test("pages follow each other, and a link to the shop leaves the filters behind", async ({ page }) => {
  const shop = await makeShop({ name: "Numbers" });
  const all = Array.from({ length: 26 }, (_, index) => `Number ${index}`);
  for (const [index, name] of all.entries()) await makeProduct(shop, { name, price: 100 + index });

  await page.goto(`/tenants/${shop.slug}?sort=price-asc`);
  await expect(names(page)).toHaveText(all.slice(0, 24));
  await page.getByRole("link", { name: "Next page" }).click();
  await expect(names(page)).toHaveText(all.slice(24));
  await expect(page.getByRole("link", { name: "Next page" })).toHaveCount(0);

  await expect(page.getByRole("button", { name: "Add to cart Number 25" })).toBeVisible();
  await page.getByRole("link", { name: "Numbers" }).click();
  await expect(names(page)).toHaveText(all.toReversed().slice(0, 24));
  await page.goBack();
  await expect(names(page)).toHaveText(all.slice(24));
});

test("what is missing answers 404, from the first request on", async ({ request }) => {
  const shop = await makeShop();
  const [product, draft] = [await makeProduct(shop), await makeProduct(shop, { status: "draft" })];
  const missing = [
    "/no-such-page",
    "/categories/design/nothing",
    "/categories/nothing?tag=svg",
    "/tenants/no-such-shop",
    "/tenants/no-such-shop?sort=newest",
    `/tenants/${shop.slug}/products/nothing`,
    pathOf(draft),
    pathOf({ ...product, shop: "pixel-press" }),
  ];
  const statusOf = async (path: string) => (await request.get(path)).status();
  for (const path of [...missing, ...missing]) expect(await statusOf(path), path).toBe(404);

  expect(await statusOf(pathOf(product))).toBe(200);
  await updateTenant(shop.id, { suspendedAt: new Date() });
  for (const path of [pathOf(product), `/tenants/${shop.slug}`])
    await expect.poll(() => statusOf(path)).toBe(404);
});

test("the home page, its suggestions and the cart's drawer are accessible", async ({ page }) => {
  const problems = await watchPage(page);
  await page.goto("/", { waitUntil: "networkidle" });
  expect(problems).toEqual([]);

  await page
    .getByRole("button", { name: /^Add to cart / })
    .first()
    .click();
  await page.getByRole("combobox", { name: "Search products" }).fill("cafe");
  await expect(page.getByRole("option", { name: /Café Menu Icons/ })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("button", { name: "All carts, 1 item" }).click();
  await expect(page.getByRole("dialog").getByRole("button", { name: /^Remove/ })).toBeVisible();
  await expectAccessible(page);
});

test("lists, their notices and the page for what is missing are accessible", async ({ page }) => {
  const pages = {
    "/tenants/gear-garage": "Summit Tee",
    "/categories/design?tag=svg&max=lots": "The highest price that you asked for could not be read",
    [`/search?q=${"z".repeat(200)}`]: "No products found",
    "/tenants/pixel-press/products/nothing": "This road ends here",
    "/tenants/no-such-shop": "This road ends here",
  };
  for (const [path, text] of Object.entries(pages)) {
    await page.goto(path);
    await expect(page.getByRole("main")).toContainText(text);
    await expectAccessible(page);
  }
});

test("a page that breaks says so, and can be tried again", async ({ page }) => {
  await page.addInitScript(() => {
    const { get } = URLSearchParams.prototype;
    URLSearchParams.prototype.get = function (name) {
      if (name === "q" && !("mended" in window)) throw new Error("A fault that the test planted.");
      return get.call(this, name);
    };
  });
  await page.goto("/");
  await expect(page.getByRole("heading", { name: "Something went wrong" })).toBeVisible();
  await expectAccessible(page);

  await page.evaluate(() => Reflect.set(window, "mended", true));
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("link", { name: "Start browsing" })).toBeVisible();
});
