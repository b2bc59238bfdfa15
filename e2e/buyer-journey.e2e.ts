import { expect, type Locator, type Page } from "@playwright/test";
import { addProductFile } from "@/modules/products/server/attachments";
import { saveReview } from "@/modules/reviews/server/save-review";
import { makeProduct } from "@/testing/catalogue";
import { CARDS, makePayableShop } from "@/testing/payments";
import { newEmail, signUp } from "./support/accounts";
import { makeBuyer, openSharedData, pathOf } from "./support/shop-data";
import { test } from "./support/test";

openSharedData();

test("from a misspelt search to a purchase, the library and a review", async ({ page }) => {
  const shop = await makePayableShop();
  await makeProduct(shop, { name: "Harpsichord etudes", price: 800 });
  await makeProduct(shop, { name: "Harpsichord masterclass", price: 9000 });
  const related = await makeProduct(shop, { name: "Tuning by ear", price: 1200 });
  await saveReview(await makeBuyer("First buyer", [related]), related.id, { rating: 2, text: "Too short." });
  await signUp(page, { name: "Second buyer" });

  await page.goto("/");
  await page.getByRole("combobox", { name: "Search products" }).fill("harpsicord");
  await page.keyboard.press("Enter");
  const found = page.getByRole("article").getByRole("heading");
  await expect(found).toHaveText(["Harpsichord masterclass", "Harpsichord etudes"]);

  await page.getByLabel("Maximum price").fill("20");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(found).toHaveText(["Harpsichord etudes"]);

  await page.getByRole("link", { name: "Harpsichord etudes" }).click();
  await page.getByRole("link", { name: "Tuning by ear" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Tuning by ear");
  await expect(page.getByText("Only people who bought this can review it.")).toBeVisible();

  await page.getByRole("link", { name: "Buy now" }).click();
  await page.getByRole("button", { name: "Pay $12.00" }).click();
  await page.getByLabel("Card number").fill(CARDS.success);
  await page.getByRole("button", { name: /^Pay/ }).click();
  await expect(page.getByRole("heading", { name: /^Thank you/ })).toBeVisible();

  await page.getByRole("link", { name: "Library", exact: true }).click();
  await page.waitForURL("/library");
  await page.getByRole("link", { name: /Tuning by ear/ }).click();
  await page.getByRole("link", { name: "Review this product" }).click();

  const reviews = page.getByRole("region", { name: "Reviews" });
  await expect(reviews.getByText("2.0", { exact: true })).toBeVisible();
  await reviews.getByRole("button", { name: "Write a review" }).click();
  await reviews.getByRole("radio", { name: "5 stars" }).check();
  await reviews.getByLabel("Your review").fill("Finally in tune.");
  const saved = page.waitForResponse((response) => response.request().method() === "PUT" && response.ok());
  await reviews.getByRole("button", { name: "Post review" }).click();
  await expect(reviews.getByText("3.5", { exact: true })).toBeVisible();
  await expect(page.getByRole("link", { name: "View in library" })).toBeVisible();

  await saved;
  await page.goto(`/tenants/${shop.slug}`);
  await expect(page.getByRole("article").filter({ hasText: "Tuning by ear" })).toContainText("3.5");
  expect(await (await fetch(new URL(pathOf(related), page.url()))).text()).toContain("Finally in tune.");
});

async function tabTo(page: Page, target: Locator, key = "Tab") {
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element.matches(":focus-visible"))) return;
    await page.keyboard.press(key);
  }
  throw new Error(`The Tab key does not reach ${target}.`);
}

test("a purchase by keyboard alone", async ({ page }) => {
  const shop = await makePayableShop();
  const variants = [
    { name: "Personal", price: 500 },
    { name: "Studio", price: 1500 },
  ];
  const product = await makeProduct(shop, { name: "Glockenspiel samples", variants });
  await addProductFile(shop, product.id, { name: "samples.txt", body: Buffer.from("ding") });
  const { keyboard } = page;

  await page.goto("/");
  await expect(page.getByRole("button", { name: /^All carts/ })).toBeVisible();
  await tabTo(page, page.getByRole("combobox", { name: "Search products" }));
  await keyboard.type("glockensp");
  await expect(page.getByRole("option")).toContainText(["Glockenspiel samples"]);
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");

  await tabTo(page, page.getByRole("radio", { name: "Personal" }));
  await keyboard.press("ArrowDown");
  await tabTo(page, page.getByRole("button", { name: "Add to cart" }));
  await keyboard.press("Space");
  await tabTo(page, page.getByRole("link", { name: "Cart, 1 item" }), "Shift+Tab");
  await keyboard.press("Enter");

  await tabTo(page, page.getByRole("textbox", { name: "Email" }));
  await keyboard.type(newEmail());
  await tabTo(page, page.getByRole("button", { name: "Pay $15.00" }));
  await keyboard.press("Enter");
  await tabTo(page, page.getByLabel("Card number"));
  await keyboard.type(CARDS.success);
  await keyboard.press("Enter");

  await tabTo(page, page.getByRole("link", { name: /^Download/ }));
  const download = page.waitForEvent("download");
  await keyboard.press("Enter");
  expect((await download).suggestedFilename()).toBe("samples.txt");
});
