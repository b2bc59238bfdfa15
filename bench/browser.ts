import { type Browser, chromium, type Page } from "@playwright/test";
import { STORAGE_KEY } from "@/modules/checkout/store/stored-value";
import { ensureBrowser } from "../e2e/support/browser";
import { fetchProducts, launchFunroad, SHOP, stockShop } from "./support/funroad";
import { printTable } from "./support/report";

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

export async function measureInBrowser(): Promise<void> {
  await using funroad = await launchFunroad();
  const site = funroad.url.replace("127.0.0.1", "localhost");
  const product = `${site}/tenants/pixel-press/products/${(await fetchProducts(funroad, "shop=pixel-press")).items[0]?.id}`;
  await using browser = await chromium.launch({ executablePath: ensureBrowser() });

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
