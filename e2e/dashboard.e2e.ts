import { expect, type Page } from "@playwright/test";
import { renderHtml } from "@/lib/mail/render";
import { listDiscountCodes } from "@/modules/discounts/server/codes";
import { findSale } from "@/modules/orders/server/sales";
import { addProductFile, addProductImage } from "@/modules/products/server/attachments";
import { requireTenant } from "@/modules/tenants/server/tenants";
import { mailsTo } from "@/testing/accounts";
import { expectAccessible } from "./support/checks";
import { makeSellerShop, svgWith } from "./support/seller-shop";
import { actAs, openSharedData, pathOf } from "./support/shop-data";
import { funroad, test } from "./support/test";

openSharedData();

const MARKUP = `"></script></title><img src=x data-injected onerror=alert(1)><script>alert(2)</script>`;

async function openDashboard(page: Page, path: string, text?: string) {
  const seller = await makeSellerShop(text);
  await actAs(page, seller.owner);
  const home = `/dashboard/${seller.shop.slug}`;
  await page.goto(home + path.replace("SALE", seller.ids.saleId));
  return { ...seller, home };
}

test("markup in a name, a description, a file's name or an SVG never runs", async ({ page }) => {
  const alerts: string[] = [];
  page.on("dialog", (dialog) => dialog.dismiss().then(() => alerts.push(page.url())));
  const { shop, product, ids, home, receipt, customer, owner } = await openDashboard(page, "", MARKUP);
  const script = svgWith("<script>alert(3)</script>");
  const image = await addProductImage(shop, product.id, { bytes: Buffer.from(script), alt: MARKUP });
  const file = await addProductFile(shop, product.id, { name: `${MARKUP}.svg`, body: Buffer.from(script) });

  const sections = ["", "/sales", `/sales/${ids.saleId}`, "/reviews", "/discounts", "/keys", "/products"];
  const shown = [`/tenants/${shop.slug}`, pathOf(product), receipt, ...sections.map((path) => home + path)];
  for (const path of [...shown, `${home}/products/${product.id}`]) {
    await page.goto(path);
    await expect(page.getByRole("main"), path).toContainText(MARKUP);
    await expect(page.locator("[data-injected]"), path).toHaveCount(0);
  }
  await page.getByRole("button", { name: "Preview" }).click();
  await expect(page.getByRole("region", { name: "Preview" })).toBeVisible();
  await expect(page.locator("[data-injected], main script")).toHaveCount(0);

  const picture = await page.request.get(`/media/${image.key}-480.webp`);
  expect([picture.headers()["content-type"], (await picture.text()).includes("alert")]).toEqual([
    "image/webp",
    false,
  ]);
  const download = await page.request.get(
    `/api/dashboard/${shop.slug}/products/${product.id}/files/${file.id}`,
  );
  expect(download.headers()).toMatchObject({
    "content-type": "application/octet-stream",
    "content-disposition": expect.stringMatching(/^attachment/),
  });

  for (const { email } of [customer, owner]) {
    await expect.poll(async () => (await mailsTo(email)).length).toBeGreaterThan(0);
    await page.setContent(renderHtml((await mailsTo(email))[0]!));
    await expect(page.locator("body")).toContainText(MARKUP);
    await expect(page.locator("[data-injected], script")).toHaveCount(0);
  }
  expect(alerts).toEqual([]);
});

test("every page of a shop with long names passes axe", async ({ page }) => {
  const { home, ids } = await openDashboard(page, "", "W".repeat(80));
  const paths =
    `/products /products/${ids.productId} /products/gone /sales /sales?q=nobody /discounts /discounts/new
    /reviews /payouts /settings /keys /sales/${ids.saleId}`.split(/\s+/);

  await page.getByText("Show as a table").click();
  await expectAccessible(page);
  for (const path of paths) {
    await page.goto(home + path);
    await expect(page.locator("fieldset:disabled")).toHaveCount(0);
    await expectAccessible(page);
  }
  await page.getByRole("button", { name: "Refund" }).click();
  await expectAccessible(page);
});

test("a seller ships a parcel, answers its review and sets where the shop ships to", async ({
  page,
  request,
}) => {
  const { shop, product, ids, home } = await openDashboard(page, "/sales?show=to-ship");
  await page.getByRole("link", { name: product.name }).click();
  await page.getByLabel("Tracking number").fill("TRACK-1");
  await page.getByRole("button", { name: "Mark as shipped" }).click();
  await expect(page.getByRole("button", { name: "Update tracking number" })).toBeVisible();
  expect(await findSale(shop.id, ids.saleId)).toMatchObject({ trackingNumber: "TRACK-1" });

  await page.goto(`${home}/reviews`);
  await page.getByRole("button", { name: "Reply" }).click();
  await page.getByLabel("Your reply").fill("Glad it arrived");
  await page.getByRole("button", { name: "Save reply" }).click();
  await expect(page.getByRole("button", { name: "Edit reply" })).toBeVisible();
  expect(await (await request.get(pathOf(product))).text()).toContain("Glad it arrived");

  await page.goto(`${home}/settings`);
  await page.getByLabel("Flat rate").fill("4,90");
  await page.getByLabel("Chosen countries").check();
  await page.getByLabel("Country", { exact: true }).selectOption("Germany");
  await page.getByRole("button", { name: "Add", exact: true }).click();
  await page.getByLabel("Country", { exact: true }).selectOption("Austria");
  await page.getByRole("button", { name: "Save shipping" }).click();
  await expect(page.getByText("Shipping is saved.")).toBeVisible();
  expect(await requireTenant(shop.slug)).toMatchObject({
    shippingRate: 490,
    shippingCountries: ["DE", "AT"],
  });
});

test("a refund whose answer was lost is not made again by trying again", async ({ page }) => {
  const { shop, ids } = await openDashboard(page, "/sales/SALE");
  await page.getByRole("button", { name: "Refund" }).click();
  await page.getByLabel("Amount").fill("3");
  await page.route("**/sales/*", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.getByRole("button", { name: "Send refund" }).click();
  await expect(page.getByText("The marketplace did not answer")).toBeVisible();

  await page.getByRole("button", { name: "Send refund" }).click();
  await expect(page.getByText("Partly refunded")).toBeVisible();
  expect(await findSale(shop.id, ids.saleId)).toMatchObject({ refunded: 300, refunds: [{ amount: 300 }] });
});

test("keys from the dashboard and the command line work until they are revoked", async ({
  page,
  request,
}) => {
  const { shop } = await openDashboard(page, "/keys");
  const statusWith = async (key: string) =>
    (await request.get("/api/v1/seller/sales", { headers: { authorization: `Bearer ${key}` } })).status();
  const { stdout } = await funroad("key", "--shop", shop.slug);
  expect(stdout).toMatch(/^funroad_\S+\n$/);

  await page.getByRole("button", { name: "New key" }).click();
  await page.getByLabel("Name").fill("Warehouse");
  await page.getByRole("button", { name: "Make key" }).click();
  const key = await page.getByLabel("Your key").inputValue();
  await page.getByRole("button", { name: "Done" }).click();
  expect(await statusWith(key)).toBe(200);

  await page.getByRole("button", { name: "Revoke Warehouse" }).click();
  await page.getByRole("button", { name: "Revoke key" }).click();
  await expect(page.getByText("The key is revoked.")).toBeVisible();
  expect([await statusWith(key), await statusWith(stdout.trim())]).toEqual([401, 200]);
});

test.describe("in Auckland", () => {
  test.use({ timezoneId: "Pacific/Auckland" });

  test("a code's dates mean what the seller's clock says", async ({ page }) => {
    const { shop } = await openDashboard(page, "/discounts/new");
    await page.getByLabel("Code").fill("winter");
    await page.getByLabel("An amount").check();
    await page.getByLabel("Amount off").fill("2,50");
    await page.getByLabel("Starts").fill("2090-01-15T09:00");
    await page.getByLabel("Ends").fill("2090-07-15T09:00");
    await page.getByRole("button", { name: "Create code" }).click();

    await expect(page.getByText(/From Jan 15, 2090, 9:00\sAM/)).toBeVisible();
    expect((await listDiscountCodes(shop.id))[0]).toMatchObject({
      amountOff: 250,
      startsAt: new Date("2090-01-14T20:00Z"),
      endsAt: new Date("2090-07-14T21:00Z"),
    });
  });
});
