import { join } from "node:path";
import { PROJECT_ROOT } from "@/cli/paths";
import { launchFunroad, SHOP, writeCatalogue } from "./support/funroad";
import { check } from "./support/load";
import { printTable } from "./support/report";

export async function measureImport(): Promise<void> {
  const rows = [];
  for (const size of [25_000, 100_000]) {
    await using funroad = await launchFunroad();
    const command = [
      join(PROJECT_ROOT, "src/cli/main.ts"),
      "import",
      writeCatalogue(funroad, size),
      "--shop",
      SHOP,
    ];
    for (const pass of ["new", "again"]) {
      const began = performance.now();
      const env = { ...funroad.environment, PATH: process.env.PATH };
      const child = Bun.spawn([process.execPath, ...command], { env, stdout: "ignore", stderr: "ignore" });
      check((await child.exited) === 0, "The import failed");
      const seconds = (performance.now() - began) / 1000;
      const {
        rows: [stored],
      } = await funroad.database.query("select count(*)::int from products where handle like 'item-%'");
      check(stored.count === size, `${stored.count} products were stored`);
      rows.push([size, pass, seconds, (child.resourceUsage()?.maxRSS ?? Number.NaN) / 1e6]);
    }
  }
  printTable(["Rows imported", "Products", "Seconds", "Peak memory, MB"], rows);
}
