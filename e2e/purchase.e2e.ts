import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { demoFile } from "@/cli/demo/catalogue";
import { formatMoney } from "@/lib/money";
import {
  addToCart,
  cartBadge,
  cartLink,
  goToPayment,
  payWithCard,
  productsAt,
  storedIds,
  thanks,
} from "./support/cart";
import { watchPage } from "./support/checks";
import { test } from "./support/test";

test("a guest fills two carts, pays for one, downloads it, and keeps the other through a decline", async ({
  page,
}) => {
  const problems = await watchPage(page);
  const [first, second] = await productsAt(page, "pixel-press");
  const [sound] = await productsAt(page, "night-owl-audio");

  await test.step("each shop counts its own cart, also after a reload", async () => {
    await page.goto(`/tenants/pixel-press/products/${first!.id}`);
    await page.getByRole("button", { name: "Add to cart", exact: true }).click();
    await expect(page.getByRole("button", { name: "Remove from cart", exact: true })).toBeVisible();
    await page.goto("/tenants/pixel-press");
    await addToCart(page, second!);
    await expect(cartLink(page, 2)).toBeVisible();

    await page.goto("/tenants/night-owl-audio");
    await addToCart(page, sound!);
    await page.reload();
    await expect(cartLink(page, 1)).toBeVisible();
    await page.goto("/tenants/pixel-press");
  });

  await test.step("paying at one shop gives the seller's bytes", async () => {
    await cartLink(page, 2).click();
    await goToPayment(page, formatMoney(first!.price + second!.price));
    await payWithCard(page);
    await expect(thanks(page)).toBeVisible();

    const links = page.getByRole("link", { name: /^Download/ });
    await expect(links).toHaveCount(2);
    const files = [await demoFile(first!.name), await demoFile(second!.name)];
    for (const link of await links.all()) {
      const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
      const file = files.find(({ name }) => name === download.suggestedFilename());
      expect((await readFile(await download.path())).equals(file!.bytes)).toBe(true);
    }
  });

  await test.step("that cart is empty and the other untouched", async () => {
    await expect(cartBadge(page, 1)).toBeVisible();
    await page.goto("/tenants/pixel-press/checkout");
    await expect(page.getByText("Your cart is empty")).toBeVisible();
    expect(await storedIds(page, "pixel-press")).toEqual([]);
    expect(await storedIds(page, "night-owl-audio")).toEqual([sound!.id]);
  });

  await test.step("a declined card leaves the cart as it was", async () => {
    await page.goto("/tenants/night-owl-audio/checkout");
    await goToPayment(page, formatMoney(sound!.price));
    await payWithCard(page, "4000000000000002");
    await expect(page.getByRole("alert")).toContainText("declined");
    await page.getByRole("link", { name: "Back to the shop" }).click();
    await expect(cartLink(page, 1)).toBeVisible();
    await expect(page.getByRole("link", { name: sound!.name })).toBeVisible();
  });

  expect(problems).toEqual([]);
});
