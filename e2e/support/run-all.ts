import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { buildIfStale } from "@/cli/build";
import { ensureBrowser } from "./browser";

const UNIT_REPORT = "test-results/unit.xml";
const BROWSER_REPORT = "test-results/browser.json";

function unitCounts(report: string) {
  const count = (name: string) =>
    Number(report.match(new RegExp(`<testsuites[^>]* ${name}="(\\d+)"`))?.[1] ?? 0);
  const failed = count("failures") + count("skipped");
  return { passed: count("tests") - failed, failed };
}

function browserCounts(report: string) {
  const { expected, unexpected, flaky, skipped } = JSON.parse(report).stats;
  return { passed: expected, failed: unexpected + flaky + skipped };
}

/** A skipped test counts as failed, and so does a runner that breaks or runs nothing. */
async function runSuite(args: string[], reportPath: string, read: typeof unitCounts) {
  const code = await Bun.spawn([process.execPath, ...args], {
    env: process.env,
    stdio: ["ignore", "inherit", "inherit"],
  }).exited;
  const counts = existsSync(reportPath) ? read(readFileSync(reportPath, "utf8")) : { passed: 0, failed: 0 };
  return code === 0 && counts.passed > 0 ? counts : { ...counts, failed: Math.max(counts.failed, 1) };
}

rmSync("test-results", { recursive: true, force: true });
mkdirSync("test-results");
process.env.CHROMIUM_PATH = ensureBrowser();
await buildIfStale(console.log);

const unit = await runSuite(
  ["test", "--timeout=120000", "--reporter=junit", `--reporter-outfile=${UNIT_REPORT}`],
  UNIT_REPORT,
  unitCounts,
);
const browser = await runSuite(["--bun", "playwright", "test"], BROWSER_REPORT, browserCounts);

const failed = unit.failed + browser.failed;
console.log(`\n${unit.passed + browser.passed} passed, ${failed} failed`);
process.exit(failed === 0 ? 0 : 1);
