import { setTimeout as sleep } from "node:timers/promises";
import type { Command } from "commander";
import type { AuditReport } from "@/modules/orders/server/audit/audit";
import { report } from "../output";

const SECOND_LOOK_MS: number = 3000;

async function auditOnce(): Promise<AuditReport> {
  const { audit } = await import("@/modules/orders/server/audit/audit");
  const { auditShopDays } = await import("@/modules/dashboard/server/audit-shop-days");
  const result = await audit();
  return { ...result, differences: [...result.differences, ...(await auditShopDays())] };
}

/** On a busy marketplace Stripe is always a few payments ahead, so only a difference that lasts is reported. */
async function auditTwice(): Promise<AuditReport> {
  report("Checking orders, stock and the ledger against each other and against Stripe…");
  const first = await auditOnce();
  if (first.differences.length === 0) return first;

  report("Looking again, in case payments were under way…");
  await sleep(SECOND_LOOK_MS);
  const second = await auditOnce();
  const seenBefore = new Set(first.differences);
  return { ...second, differences: second.differences.filter((difference) => seenBefore.has(difference)) };
}

async function printAudit(options: { json?: boolean }): Promise<void> {
  const { withMarketplace } = await import("../marketplace");
  const result = await withMarketplace(auditTwice);
  const { orders, differences, waiting } = result;

  if (options.json) {
    console.log(JSON.stringify({ ok: differences.length === 0, ...result }, null, 2));
  } else {
    for (const line of [...differences, ...waiting.map((item) => `Under way: ${item}`)]) console.log(line);
    console.log(`Orders checked: ${orders}. Differences: ${differences.length}.`);
  }
  if (differences.length > 0) process.exitCode = 1;
}

export function addAuditCommands(program: Command): void {
  program
    .command("audit")
    .description("check orders, stock and the ledger against each other and against Stripe")
    .option("--json", "print the result as JSON")
    .action(printAudit);
}
