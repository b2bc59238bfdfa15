import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { freePort } from "@/cli/free-port";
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

const STARTING_MS: number = 5000;
const RUNS: number = 5;
const SPARE_RUNS: number = 5;
// At or below this Lighthouse warns that the machine is too slow for its scores to hold.
const SLOW_CPU_INDEX: number = 1000;
const CATEGORIES: string[] = ["performance", "accessibility", "best-practices", "seo"];
const AUDITS: string[] = ["largest-contentful-paint", "total-blocking-time", "cumulative-layout-shift"];

/** Mobile, which is Lighthouse's default. */
function runLighthouse(args: string[]): Promise<Report> {
  const folder = installInScratch("lighthouse", ["lighthouse@12.2.3"]);
  const command = [
    join(folder, "node_modules/lighthouse/cli/index.js"),
    ...args,
    "--output=json",
    "--quiet",
    "--no-enable-error-reporting",
  ];
  const run = Bun.spawn(["node", ...command], { env: nodeEnvironment() });
  return new Response(run.stdout).json();
}

function scoreOf(report: Report, category: string): number {
  return 100 * (report.categories[category]?.score ?? Number.NaN);
}

/** One run says little, so this is the one with the middle performance score. */
async function medianRun(args: string[]): Promise<(string | number)[]> {
  const reports: Report[] = [];
  const setAside: Report[] = [];
  while (reports.length < RUNS) {
    const report = await runLighthouse(args);
    const isTooSlow = report.environment.benchmarkIndex <= SLOW_CPU_INDEX;
    (isTooSlow && setAside.length < SPARE_RUNS ? setAside : reports).push(report);
  }
  reports.sort((a, b) => scoreOf(a, "performance") - scoreOf(b, "performance"));
  const median = reports[Math.floor(RUNS / 2)];
  check(median, "Lighthouse did not run");
  return [
    ...CATEGORIES.map((category) => scoreOf(median, category)),
    ...AUDITS.map((audit) => median.audits[audit]?.numericValue ?? Number.NaN),
    ...[reports, setAside].map((runs) =>
      runs.map((run) => Math.round(scoreOf(run, "performance"))).join(" "),
    ),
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

/**
 * A browser that Lighthouse starts is still starting while the page loads, and one that Playwright starts reports all
 * that a page does to Playwright too. Both take time from the page on the same cores.
 */
async function startBrowser(port: number): Promise<AsyncDisposable> {
  const profile = mkdtempSync(join(tmpdir(), "funroad-browser-"));
  const flags = [
    ...["--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking"],
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    `--remote-debugging-port=${port}`,
    `--user-data-dir=${profile}`,
  ];
  // In a group of its own, because Debian's command is a script that does not pass a signal on.
  const browser = Bun.spawn([ensureBrowser(), ...flags, "about:blank"], { stderr: "ignore", detached: true });
  await sleep(STARTING_MS);
  return {
    async [Symbol.asyncDispose](): Promise<void> {
      process.kill(-browser.pid, "SIGKILL");
      await browser.exited;
      rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

export async function measureWithLighthouse(): Promise<void> {
  await using funroad = await launchFunroad();
  const site = funroad.url.replace("127.0.0.1", "localhost");
  const shop = `${site}/tenants/pixel-press`;
  const product = `${shop}/products/${(await fetchProducts(funroad, "shop=pixel-press")).items[0]?.id}`;

  const cookie = await cookieOfFilledCart(product);
  const port = freePort();
  await using _browser = await startBrowser(port);
  for (const url of [site, shop, `${site}/cart`]) await (await fetch(url)).text();

  const runs = {
    Home: [site],
    Shop: [shop],
    Product: [product],
    Cart: [`${site}/cart`, `--extra-headers=${JSON.stringify({ cookie })}`],
  };
  const rows = [];
  for (const [name, args] of Object.entries(runs))
    rows.push([name, ...(await medianRun([...args, `--port=${port}`]))]);
  printTable(
    ["Lighthouse, mobile", ...CATEGORIES, ...AUDITS, "each run's performance", "set aside", "CPU index"],
    rows,
  );
}
