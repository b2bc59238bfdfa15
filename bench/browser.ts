import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "@playwright/test";
import { STORAGE_KEY } from "@/modules/checkout/store/stored-value";
import { nodeEnvironment } from "@/testing/node";
import { ensureBrowser } from "../e2e/support/browser";
import { fetchProducts, launchFunroad, SHOP, stockShop } from "./support/funroad";
import { check } from "./support/load";
import { printTable } from "./support/report";
import { installInScratch } from "./support/scratch";

const CATEGORIES: string[] = ["performance", "accessibility", "best-practices", "seo"];
const QUIET_FLAGS: string =
  "--headless --disable-gpu --disable-quic --disable-background-networking --disable-component-update";

/** Mobile, which is Lighthouse's default. The last figure is the layout shift. */
function lighthouse(url: string, cookie: string): number[] {
  const cli = join(
    installInScratch("lighthouse", ["lighthouse@12.2.3"]),
    "node_modules/lighthouse/cli/index.js",
  );
  const flags = `--chrome-flags=${QUIET_FLAGS}${process.getuid?.() === 0 ? " --no-sandbox" : ""}`;
  const args = [
    cli,
    url,
    flags,
    "--output=json",
    "--quiet",
    "--no-enable-error-reporting",
    `--extra-headers=${JSON.stringify({ cookie })}`,
  ];
  const env = { ...nodeEnvironment(), CHROME_PATH: ensureBrowser() };
  const { categories, audits } = JSON.parse(
    execFileSync("node", args, { env, encoding: "utf8", maxBuffer: 1e9 }),
  );
  return [
    ...CATEGORIES.map((name) => 100 * categories[name].score),
    audits["cumulative-layout-shift"].numericValue,
  ];
}

/** Everything that the page fetches by itself, the lazily loaded cart controls included. */
async function scriptBytes(browser: Browser, url: string): Promise<number> {
  await using page = await browser.newPage();
  await page.goto(url, { waitUntil: "networkidle" });
  return await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .reduce(
        (bytes, entry) =>
          bytes +
          (entry instanceof PerformanceResourceTiming && /\.js($|\?)/.test(entry.name)
            ? entry.encodedBodySize
            : 0),
        0,
      ),
  );
}

/** Milliseconds from the click until the count in the page has changed. */
function timeClick(page: Page, name: string): Promise<number> {
  return page.getByRole("button", { name, exact: true }).evaluate(async (button: HTMLElement) => {
    const count = (): string | undefined =>
      document.querySelector('a[aria-label^="Cart, "]')?.ariaLabel ?? undefined;
    const before = count();
    const changed = new Promise<number>((resolve) => {
      new MutationObserver(() => count() !== before && resolve(performance.now())).observe(document, {
        subtree: true,
        attributes: true,
      });
    });
    const began = performance.now();
    button.click();
    return (await changed) - began;
  });
}

/** Offline, so that no request can be what the count waited for. */
async function clickTimes(browser: Browser, url: string, productIds: string[]): Promise<number[]> {
  await using page = await browser.newPage();
  const stored = JSON.stringify({ version: 0, state: { tenantCarts: { [SHOP]: { productIds } } } });
  await page.addInitScript(
    ([key = "", value = ""]) => localStorage.setItem(key, value),
    [STORAGE_KEY, stored],
  );
  await page.goto(url, { waitUntil: "networkidle" });
  await page.getByRole("link", { name: "Cart, 499 items" }).waitFor();
  await page.context().setOffline(true);

  const times = [];
  for (let round = 0; round < 10; round++) {
    times.push(await timeClick(page, "Add to cart"));
    await timeClick(page, "Remove from cart");
  }
  return times.sort((a, b) => a - b);
}

async function cookieOfFilledCart(browser: Browser, productUrl: string): Promise<string> {
  await using page = await browser.newPage();
  await page.goto(productUrl);
  const saved = page.waitForResponse("**/api/cart");
  await page.getByRole("button", { name: "Add to cart", exact: true }).click();
  check((await saved).ok(), "The cart was not saved");
  return (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
}

export async function measureInBrowser(): Promise<void> {
  await using funroad = await launchFunroad();
  const site = funroad.url.replace("127.0.0.1", "localhost");
  const product = `${site}/tenants/pixel-press/products/${(await fetchProducts(funroad, "shop=pixel-press")).items[0]?.id}`;
  await using browser = await chromium.launch({ executablePath: ensureBrowser() });

  const cookie = await cookieOfFilledCart(browser, product);
  const pages = { Home: site, Shop: `${site}/tenants/pixel-press`, Product: product, Cart: `${site}/cart` };
  for (const url of Object.values(pages)) await (await fetch(url)).text();
  printTable(
    ["Lighthouse, mobile", ...CATEGORIES, "layout shift"],
    Object.entries(pages).map(([name, url]) => [name, ...lighthouse(url, name === "Cart" ? cookie : "")]),
  );

  const bytes = await scriptBytes(browser, product);
  const [last, ...productIds] = await stockShop(funroad, 500);
  const times = await clickTimes(browser, `${site}/tenants/${SHOP}/products/${last}`, productIds);
  printTable(
    ["On a product's page", "Measured"],
    [
      ["Script on first load, as sent, KB", bytes / 1000],
      ['"Add to cart" with 499 lines, median ms', times[times.length / 2] ?? Number.NaN],
      ["The slowest of ten, ms", times.at(-1) ?? Number.NaN],
    ],
  );
}
