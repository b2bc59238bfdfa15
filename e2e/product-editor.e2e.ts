import { expect, type Page } from "@playwright/test";
import { MB } from "@/lib/limits";
import { findProduct } from "@/modules/products/server/read-products";
import { createApiKey } from "@/modules/tenants/server/api-keys";
import { makeProduct } from "@/testing/catalogue";
import { makePayableShop } from "@/testing/payments";
import { actAs, makeBuyer, openSharedData, pathOf } from "./support/shop-data";
import { test } from "./support/test";

openSharedData();

async function openEditor(page: Page, draft: Parameters<typeof makeProduct>[1] = {}) {
  const shop = await makePayableShop();
  const product = await makeProduct(shop, draft);
  const owner = { id: shop.ownerId! };
  await actAs(page, owner);
  await page.goto(`/dashboard/${shop.slug}/products/${product.id}`);
  await expect(page.getByLabel("Name", { exact: true })).toBeEnabled();
  return { shop, product, owner };
}

function clickSave(page: Page) {
  return page.getByRole("button", { name: "Save", exact: true }).click();
}

async function save(page: Page) {
  await expect(page.getByText("Not saved")).toBeVisible();
  await clickSave(page);
  await expect(page.getByText("Not saved")).toBeHidden();
}

test("a save that fails on its input, the network or the session keeps what was typed", async ({
  page,
  context,
}) => {
  const { product, owner } = await openEditor(page);
  await page.getByLabel("Description").fill("An hour of writing");
  await page.getByLabel("Price").fill("1,234");
  await clickSave(page);
  await expect(page.getByLabel("Price")).toHaveAccessibleDescription(/could mean 1234 or 1\.234/);
  await expect(page.getByLabel("Price")).toBeFocused();
  await page.getByLabel("Price").fill("$1,234.50");
  await expect(page.getByLabel("Price")).not.toHaveAccessibleDescription(/could mean/);

  await context.setOffline(true);
  await clickSave(page);
  await expect(page.getByText("The marketplace did not answer")).toBeVisible();
  await context.setOffline(false);

  await context.clearCookies();
  await clickSave(page);
  await expect(page.getByRole("link", { name: "Sign in in a new tab" })).toBeVisible();

  const question = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await page.getByRole("link", { name: "All products" }).click();
  await question;

  await actAs(page, owner);
  await save(page);
  expect(await findProduct(product.id)).toMatchObject({ description: "An hour of writing", price: 123450 });
});

test("an editor that was opened before a sale does not undo it, on any save", async ({ page }) => {
  const { product } = await openEditor(page, { kind: "physical", stock: 5 });
  await makeBuyer("First buyer", [product]);
  await page.getByLabel("Name", { exact: true }).fill("Renamed");
  await save(page);
  await expect(page.getByLabel("Stock")).toHaveValue("4");

  await makeBuyer("Second buyer", [product]);
  await page.getByLabel("Stock").fill("14");
  await save(page);
  await expect(page.getByLabel("Stock")).toHaveValue("13");
  expect((await findProduct(product.id))!.variants).toMatchObject([{ stock: 13 }]);
});

test("a save whose answer was lost does not add its stock again", async ({ page }) => {
  const { product } = await openEditor(page, { kind: "physical", stock: 5 });
  await page.getByLabel("Stock").fill("15");
  await page.route("**/products/*", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await clickSave(page);
  await expect(page.getByText("The marketplace did not answer")).toBeVisible();

  await makeBuyer("A buyer", [product]);
  await save(page);
  expect((await findProduct(product.id))!.variants).toMatchObject([{ stock: 14 }]);
});

test("a change from the dashboard or the API shows on the cached pages on the next request", async ({
  page,
  request,
}) => {
  const { shop, product } = await openEditor(page, { name: "First name" });
  const paths = [pathOf(product), `/tenants/${shop.slug}`, `/api/v1/products?shop=${shop.slug}`];
  async function expectEverywhere(name: string) {
    // The second request is answered by the cache that the first one filled.
    for (const path of [...paths, ...paths])
      expect(await (await request.get(path)).text(), path).toContain(name);
  }

  await expectEverywhere("First name");
  await page.getByLabel("Name", { exact: true }).fill("Second name");
  await save(page);
  await expectEverywhere("Second name");

  const headers = { authorization: `Bearer ${await createApiKey(shop.id, "Test")}` };
  await request.patch(`/api/v1/seller/products/${product.id}`, { headers, data: { name: "Third name" } });
  await expectEverywhere("Third name");

  await page.getByRole("button", { name: "Delete" }).click();
  await page.getByRole("button", { name: "Delete product" }).click();
  await expect(page.getByText("Nothing to sell yet")).toBeVisible();
  expect((await request.get(pathOf(product))).status()).toBe(404);
});

test("the Back button asks before it drops what was typed", async ({ page }) => {
  const { shop, product } = await openEditor(page);
  await page.goto(`/dashboard/${shop.slug}/products`, { waitUntil: "networkidle" });
  await page.getByRole("link", { name: product.name }).click();
  const name = page.getByLabel("Name", { exact: true });
  await name.click();
  await name.fill("Half a name");

  for (const answer of ["dismiss", "accept"] as const) {
    await expect(name).toHaveValue("Half a name");
    await name.click();
    const question = page.waitForEvent("dialog");
    await page.evaluate(() => void setTimeout(() => history.back()));
    await (await question)[answer]();
  }
  await expect(page).toHaveURL(/\/products$/);
});

test("an upload shows its progress, names the limit that it is past, and can be tried again", async ({
  page,
}) => {
  await openEditor(page, { status: "draft" });
  await page.getByRole("button", { name: "Publish" }).click();
  await expect(page.getByRole("dialog", { name: "Publish without a file?" })).toBeVisible();
  await page.getByRole("button", { name: "Go back" }).click();

  const held = Promise.withResolvers<void>();
  await page.route("**/files?*", (route) => held.promise.then(() => route.abort()), { times: 1 });
  await page
    .getByLabel("Add files")
    .setInputFiles({ name: "book.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF") });
  await expect(page.getByRole("progressbar", { name: "Uploading book.pdf" })).toBeVisible();
  await expect(page.getByRole("button", { name: "Publish" })).toBeDisabled();
  held.resolve();
  await page.getByRole("button", { name: "Retry" }).click();
  await expect(page.getByRole("link", { name: "book.pdf" })).toBeVisible();

  await page.getByLabel("Add pictures").evaluate((input: HTMLInputElement, size) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(size)], "huge.png"));
    input.files = transfer.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }, 21 * MB);
  await expect(page.getByText("An image is at most 20 MB.")).toBeVisible();
});
