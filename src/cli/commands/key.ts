import type { Command } from "commander";
import { parseInput, userText } from "@/lib/validation";

async function printKey(options: { shop: string; name: string }): Promise<void> {
  const name = parseInput(userText(100).min(1, "Give the key a name."), options.name);
  const { withMarketplace } = await import("../marketplace");
  const { createApiKey } = await import("@/modules/tenants/server/api-keys");
  const { requireTenant } = await import("@/modules/tenants/server/tenants");
  await withMarketplace(async () => {
    const shop = await requireTenant(options.shop);
    console.log(await createApiKey(shop.id, name));
  });
}

export function addKeyCommands(program: Command): void {
  program
    .command("key")
    .description("make a seller API key and print it")
    .requiredOption("--shop <slug>", "the shop that the key opens")
    .option("--name <name>", "what the dashboard calls the key", "Command line")
    .action(printKey);
}
