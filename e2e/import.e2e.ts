import { readFileSync, writeFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { makeShop } from "@/testing/catalogue";
import { expectAccessible, watchPage } from "./support/checks";
import { actAs, openSharedData } from "./support/shop-data";
import { funroad, test } from "./support/test";

openSharedData();

async function choose(page: Page, content: string) {
  const input = page.getByLabel("Catalogue file");
  await expect(input).toBeEnabled();
  await input.setInputFiles({ name: "spring.csv", mimeType: "text/csv", buffer: Buffer.from(content) });
}

test("a seller settles an ambiguous price, previews, imports and exports", async ({ page }) => {
  const { slug, ownerId } = await makeShop();
  await actAs(page, { id: ownerId! });
  // A file that a test sets is no click, so the preview that it brings counts as a layout shift.
  const problems = await watchPage(page, { ignore: /status of 422|Layout shift/ });
  await page.goto(`/dashboard/${slug}/import`);

  await choose(page, "Name;Size;Price;Weight\nRidge tent;;1.250;2\n=Tee <b>;S;20;1\n=Tee <b>;L;24;1");
  await expect(page.getByRole("main").getByRole("alert")).toContainText('Row 2, column "Price"');
  await expectAccessible(page);

  await page.getByLabel("Decimal mark").selectOption(",");
  const preview = page.getByRole("region", { name: "Preview" });
  await expect(preview.getByRole("row", { name: "Ridge tent" })).toContainText("$1,250.00");
  await expect(preview.getByRole("row", { name: "=Tee <b>" })).toContainText("$20.00 – $24.00");
  await expect(preview).toContainText('These columns were not read: "Weight".');
  await expectAccessible(page);

  await page.getByRole("button", { name: "Import 2 products" }).click();
  await expect(page.getByRole("link", { name: "See your products" })).toBeFocused();

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export as CSV" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain("'=Tee <b>,L,,24.00,USD");
  expect(problems).toEqual([]);

  await page.getByRole("link", { name: "See your products" }).click();
  await expect(page.getByRole("link", { name: "Ridge tent" })).toBeVisible();
});

test("a seller learns which pictures could not be downloaded", async ({ page }) => {
  const { slug, ownerId } = await makeShop();
  await actAs(page, { id: ownerId! });
  await page.goto(`/dashboard/${slug}/import`);

  await choose(page, "Name,Price,Image\nCamp mug,16,mug.jpg");
  await page.getByLabel("Also download 1 picture").check();
  await page.getByRole("button", { name: "Import 1 product" }).click();
  await expect(page.getByRole("link", { name: "See your products" })).toBeVisible();

  const missing = page.getByRole("list", { name: "Missing pictures" });
  await expect(async () => {
    await page.reload();
    await expect(missing).toContainText("mug.jpgThis is not an http or https address.", { timeout: 1000 });
  }).toPass();
  await expectAccessible(page);

  await missing.getByRole("link", { name: "Camp mug" }).click();
  await expect(page.getByRole("heading", { name: "Camp mug" })).toBeVisible();
});

test("an import on the command line shows on a cached page at the next request", async ({
  request,
}, testInfo) => {
  const { slug } = await makeShop();
  const file = testInfo.outputPath("shop.csv");
  const shopPage = async () => (await request.get(`/tenants/${slug}`)).text();

  for (const price of ["12.34", "56.78"]) {
    expect([await shopPage(), await shopPage()].join()).not.toContain(`$${price}`);
    writeFileSync(file, `Name,Price\nCamp stove,${price}`);
    expect(await funroad("import", file, "--shop", slug)).toMatchObject({ code: 0 });
    expect(await shopPage()).toContain(`$${price}`);
  }

  const { stdout } = await funroad("export", "--shop", slug);
  expect(stdout.trim().split("\r\n").slice(1)).toEqual([
    expect.stringMatching(/^camp-stove,Camp stove,Default,,56\.78,/),
  ]);
});
