import { randomBytes } from "node:crypto";
import { expect } from "@playwright/test";
import { newEmail, signUp } from "./support/accounts";
import { expectAccessible, watchPage } from "./support/checks";
import { svgWith } from "./support/seller-shop";
import { test } from "./support/test";

test("a new seller opens a shop, sells a product with a code, finds the sale and refunds it", async ({
  page,
  browser,
}) => {
  const problems = await watchPage(page, { ignore: /Layout shift/ });
  const slug = `kiln-${randomBytes(4).toString("hex")}`;
  const bytes = randomBytes(3_000_000);
  const email = newEmail();
  const goTo = (name: string) =>
    page.getByRole("navigation", { name: "Dashboard" }).getByRole("link", { name }).click();

  await test.step("sign up and open a shop", async () => {
    await page.goto("/sign-up?next=/dashboard");
    await signUp(page, { name: "Test seller" });
    await page.getByLabel("Shop name").fill("Café Kiln");
    await expect(page.getByLabel("Address")).toHaveValue("cafe-kiln");

    for (const [address, refusal] of [
      ["admin", "keeps that address for itself"],
      ["pixel-press", "already has that address"],
    ] as const) {
      await page.getByLabel("Address").fill(address);
      await page.getByRole("button", { name: "Open shop" }).click();
      await expect(page.getByLabel("Address")).toHaveAccessibleDescription(new RegExp(refusal));
    }
    await expectAccessible(page);
    await page.getByLabel("Address").fill(slug);
    await page.getByRole("button", { name: "Open shop" }).click();
    await expect(page.getByText("0 of 4 done")).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("finish onboarding", async () => {
    await page.getByRole("link", { name: "Set up payouts" }).click();
    await page.getByRole("button", { name: "Set up payouts" }).click();
    await page.getByRole("button", { name: "Finish onboarding" }).click();
    await expect(page.getByText("Ready", { exact: true })).toBeVisible();
  });

  await test.step("publish a product with a picture and a file", async () => {
    await goTo("Overview");
    await page.getByRole("link", { name: "Publish a product" }).click();
    await page.getByLabel("Name", { exact: true }).fill("Glaze recipes");
    await page.getByLabel("Price").fill("12,50");
    await page.getByLabel("Description").fill("**Forty** glazes");
    await page.getByRole("button", { name: "Preview" }).click();
    await expect(page.getByRole("region", { name: "Preview" }).locator("strong")).toHaveText("Forty");

    await page
      .getByLabel("Add pictures")
      .setInputFiles({ name: "cover.svg", mimeType: "image/svg+xml", buffer: Buffer.from(svgWith()) });
    await page
      .getByLabel("Add files")
      .setInputFiles({ name: "recipes.bin", mimeType: "text/plain", buffer: bytes });
    await expect(page.getByRole("link", { name: "recipes.bin" })).toBeVisible();
    await page.getByRole("button", { name: "Publish" }).click();
    await expect(page.getByRole("heading", { name: "Glaze recipes" })).toBeVisible();
    await expect(page.getByLabel("Price")).toHaveValue("12.50");
  });

  await test.step("make a code", async () => {
    await goTo("Discounts");
    await page.getByRole("link", { name: "New code" }).click();
    await page.getByLabel("Code").fill("Launch20");
    await page.getByLabel("Percent off").fill("20");
    await page.getByLabel("Chosen products").check();
    await expect(page.getByRole("checkbox")).toHaveCount(1);
    await page.getByRole("checkbox", { name: "Glaze recipes" }).check();
    await page.getByRole("button", { name: "Create code" }).click();
    await expect(page.getByText("20% off Glaze recipes")).toBeVisible();
  });

  const buyer = await browser.newPage();
  const download = await test.step("a guest buys it with the code", async () => {
    await buyer.goto(`/tenants/${slug}`);
    await expect(buyer.locator("main img[src^='/media/']")).toHaveCount(1);
    await buyer.getByRole("button", { name: /^Add to cart/ }).click();
    await buyer.getByRole("link", { name: "Cart, 1 item" }).click();
    await buyer.getByLabel("Discount code").fill(" launch20 ");
    await buyer.getByRole("button", { name: "Apply" }).click();
    await buyer.getByLabel("Email").fill(email);
    await buyer.getByRole("button", { name: "Pay $10.00" }).click();
    await buyer.getByLabel("Card number").fill("4242424242424242");
    await buyer.getByRole("button", { name: /^Pay/ }).click();

    const href = (await buyer.getByRole("link", { name: /^Download/ }).getAttribute("href"))!;
    expect((await (await buyer.request.get(href)).body()).equals(bytes)).toBe(true);
    return href;
  });

  await test.step("find the sale and refund it", async () => {
    await goTo("Overview");
    await expect(page.getByRole("img", { name: /^Revenue from .* at \$10\.00/ })).toBeVisible();
    await goTo("Sales");
    await page.getByRole("searchbox").fill(email.toUpperCase());
    await page.getByRole("button", { name: "Find" }).click();
    await page.waitForURL(/q=/);
    await page.getByRole("link", { name: "Glaze recipes" }).click();
    await expect(page.getByRole("main")).toContainText("Fee-$1.00You keep$9.00");

    await page.getByRole("button", { name: "Refund" }).click();
    await page.getByLabel("Amount").fill("4");
    await page.getByRole("button", { name: "Send refund" }).dblclick();
    await expect(page.getByRole("main")).toContainText("Refunded-$4.00");
    await page.getByRole("button", { name: "Refund", exact: true }).click();
    await expect(page.getByLabel("Amount")).toHaveValue("6.00");
    await page.getByRole("button", { name: "Send refund" }).click();
    await expect(page.getByRole("main")).toContainText("Refunded-$10.00Fee$0.00You keep$0.00");
    expect((await buyer.request.get(download)).ok()).toBe(false);
  });

  await buyer.close();
  expect(problems).toEqual([]);
});
