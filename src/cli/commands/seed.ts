import { type Command, InvalidArgumentError } from "commander";

function parseCount(text: string): number {
  const count = /^(\d+|\d{1,3}([,_]\d{3})+)$/.test(text) ? Number(text.replace(/\D/g, "")) : 0;
  if (count < 1 || count > 10_000_000)
    throw new InvalidArgumentError("Use a whole number from 1 to 10,000,000.");
  return count;
}

export function addSeedCommands(program: Command): void {
  program
    .command("seed")
    .description("add generated products to a demo, to try it at a size")
    .requiredOption("--products <count>", "how many products to add", parseCount)
    .option("--shops <count>", "how many new shops share them (default: one for every 100)", parseCount)
    .action(async ({ products, shops }: { products: number; shops?: number }) =>
      (await import("../demo/generated/run-seed")).runSeed(products, shops),
    );
}
