import { expect, type Page } from "@playwright/test";
import { receiptUrl } from "@/modules/orders/order";
import { refundSale } from "@/modules/orders/server/refund-sale";
import { markShipped } from "@/modules/orders/server/ship-sale";
import { makeProduct } from "@/testing/catalogue";
import { makeDownload } from "@/testing/library";
import { buy, checkOut } from "@/testing/orders";
import { CARDS, makePayableShop, payAt, sandbox } from "@/testing/payments";
import { beSomebody } from "./support/accounts";
import { expectAccessible } from "./support/checks";
import { openSharedData } from "./support/shop-data";
import { test } from "./support/test";

openSharedData();

const LONG_NAME = "Unbroken".repeat(25);
const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const downloads = (page: Page) => page.getByRole("link", { name: /^Download/ });

test("a receipt follows its order from unpaid through a delayed payment to a refund", async ({ page }) => {
  const shop = await makePayableShop({ returnOrigins: ["http://localhost:9"] });
  const placed = await checkOut([await makeDownload(shop)], { returnUrl: "http://localhost:9/thanks" });

  await page.goto(receiptUrl(placed));
  await expect(page.getByRole("link", { name: "Finish paying" })).toHaveAttribute("href", placed.url);
  await payAt(placed.url, CARDS.delayed);
  await expect(heading(page)).toHaveText("Your payment is on its way");
  await expect(downloads(page)).toHaveCount(0);

  await sandbox().finishDelayedPayment(placed.sessionId!, "succeeded");
  await page.reload();
  await expect(heading(page)).toHaveText(/^Thank you/);
  await expect(downloads(page)).toHaveCount(1);
  await expect(page.getByRole("link", { name: "Back to localhost:9" })).toHaveAttribute(
    "href",
    "http://localhost:9/thanks",
  );

  await refundSale(shop.id, placed.sales[0]!.id);
  await page.reload();
  await expect(heading(page)).toHaveText("This order was refunded");
  await expect(downloads(page)).toHaveCount(0);
  await expectAccessible(page);
});

test("an expired checkout and a failed payment each say so and lead back to the cart", async ({ page }) => {
  const product = await makeDownload(await makePayableShop());
  const [expired, failed] = [await checkOut([product]), await checkOut([product])];
  await sandbox().expireSession(expired.sessionId!);
  await payAt(failed.url, CARDS.delayed);
  await sandbox().finishDelayedPayment(failed.sessionId!, "failed");

  await page.goto(receiptUrl(expired));
  await expect(heading(page)).toHaveText("This checkout has ended");
  await page.goto(receiptUrl(failed));
  await expect(heading(page)).toHaveText("The payment did not go through");
  await expect(page.getByRole("link", { name: "Back to your cart" })).toBeVisible();
  await expectAccessible(page);
});

test("a receipt's token reaches no cache and no other page, and without it there is no receipt", async ({
  page,
}) => {
  const bought = await buy([await makeDownload(await makePayableShop())]);
  expect((await page.request.get(`/orders/${bought.id}`)).status()).toBe(404);
  expect((await page.request.get(`/orders/${bought.id}?token=wrong`)).status()).toBe(404);

  const response = await page.goto(receiptUrl(bought));
  expect(response?.headers()["cache-control"]).toMatch(/private.*no-store/);
  await page.getByRole("link", { name: "Keep browsing" }).click();
  await page.waitForURL("/");
  expect(await page.evaluate(() => document.referrer)).not.toContain(bought.token);
});

test("the library has a buyer's files, keys and parcels", async ({ page }) => {
  const viewer = await beSomebody(page);
  const shop = await makePayableShop();
  const file = { name: `Überblick ${LONG_NAME}.pdf`, body: Buffer.from("The seller's bytes") };
  const tool = await makeDownload(shop, { name: LONG_NAME, licenseKeys: true }, file);
  const bought = await buy([tool, await makeProduct(shop, { name: "Mug", kind: "physical" })], { viewer });
  await markShipped(shop.id, bought.sales[0]!.id, { trackingNumber: "PARCEL-42" });

  await page.goto("/library");
  await expectAccessible(page);
  await page.getByRole("link", { name: LONG_NAME }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), downloads(page).click()]);
  expect(download.suggestedFilename()).toBe(file.name);
  expect(await Bun.file(await download.path()).text()).toBe("The seller's bytes");
  const key = await page.getByRole("code").innerText();
  const check = await page.request.post("/api/v1/licenses/verify", { data: { productId: tool.id, key } });
  expect(await check.json()).toEqual({ valid: true, uses: 1 });
  await expectAccessible(page);

  await page.goto("/library/orders");
  await expect(page.getByText("Tracking number PARCEL-42")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: "View receipt" }).click();
  await expect(page.getByRole("code")).toHaveText(key);
  await expectAccessible(page);
  expect((await page.request.get(`/library/${(await makeProduct(shop)).id}`)).status()).toBe(404);
});
