import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { nodeEnvironment } from "@/testing/node";
import { ensureBrowser } from "../e2e/support/browser";
import { fetchProducts, launchFunroad } from "./support/funroad";
import { check } from "./support/load";
import { printTable } from "./support/report";
import { installInScratch } from "./support/scratch";

type Report = {
  categories: Record<string, { score: number }>;
  audits: Record<string, { numericValue: number }>;
  environment: { benchmarkIndex: number };
};

const RUNS: number = 5;
const CATEGORIES: string[] = ["performance", "accessibility", "best-practices", "seo"];
const AUDITS: string[] = ["largest-contentful-paint", "total-blocking-time", "cumulative-layout-shift"];
const QUIET_FLAGS: string =
  "--headless --disable-gpu --disable-quic --disable-background-networking --disable-component-update";

/** Mobile, which is Lighthouse's default. */
function runLighthouse(args: string[]): Report {
  const folder = installInScratch("lighthouse", ["lighthouse@12.2.3"]);
  const command = [
    join(folder, "node_modules/lighthouse/cli/index.js"),
    ...args,
    `--chrome-flags=${QUIET_FLAGS}${process.getuid?.() === 0 ? " --no-sandbox" : ""}`,
    "--output=json",
    "--quiet",
    "--no-enable-error-reporting",
  ];
  const env = { ...nodeEnvironment(), CHROME_PATH: ensureBrowser() };
  return JSON.parse(execFileSync("node", command, { env, encoding: "utf8", maxBuffer: 1e9 }));
}

function scoreOf(report: Report, category: string): number {
  return 100 * (report.categories[category]?.score ?? Number.NaN);
}

/** One run says little, so this is the one with the middle performance score. */
function medianRun(args: string[]): (string | number)[] {
  const reports = Array.from({ length: RUNS }, () => runLighthouse(args)).sort(
    (a, b) => scoreOf(a, "performance") - scoreOf(b, "performance"),
  );
  const median = reports[Math.floor(RUNS / 2)];
  check(median, "Lighthouse did not run");
  return [
    ...CATEGORIES.map((category) => scoreOf(median, category)),
    ...AUDITS.map((audit) => median.audits[audit]?.numericValue ?? Number.NaN),
    reports.map((report) => Math.round(scoreOf(report, "performance"))).join(" "),
    median.environment.benchmarkIndex,
  ];
}

async function cookieOfFilledCart(productUrl: string): Promise<string> {
  await using browser = await chromium.launch({ executablePath: ensureBrowser() });
  const page = await browser.newPage();
  await page.goto(productUrl);
  const saved = page.waitForResponse("**/api/cart");
  await page.getByRole("button", { name: "Add to cart", exact: true }).click();
  check((await saved).ok(), "The cart was not saved");
  return (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
}

export async function measureWithLighthouse(): Promise<void> {
  await using funroad = await launchFunroad();
  const site = funroad.url.replace("127.0.0.1", "localhost");
  const shop = `${site}/tenants/pixel-press`;
  const product = `${shop}/products/${(await fetchProducts(funroad, "shop=pixel-press")).items[0]?.id}`;
  const cookie = await cookieOfFilledCart(product);
  for (const url of [site, shop, `${site}/cart`]) await (await fetch(url)).text();

  const runs = {
    Home: [site],
    Shop: [shop],
    Product: [product],
    Cart: [`${site}/cart`, `--extra-headers=${JSON.stringify({ cookie })}`],
    // What this machine allows any page of that size.
    "Home, with its scripts blocked": [site, "--blocked-url-patterns=*.js"],
  };
  printTable(
    ["Lighthouse, mobile", ...CATEGORIES, ...AUDITS, "each run's performance", "CPU index"],
    Object.entries(runs).map(([name, args]) => [name, ...medianRun(args)]),
  );
}
