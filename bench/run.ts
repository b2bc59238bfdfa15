import { cpus } from "node:os";
import { buildIfStale } from "@/cli/build";
import { stopTestServer } from "@/testing/database";
import { measureInBrowser } from "./browser";
import { measureCatalogueSizes } from "./catalogue-size";
import { measureImport } from "./import";
import { measureKitSize } from "./kit-size";
import { measureWithLighthouse } from "./lighthouse";
import { measureOrderCounts } from "./order-count";
import { measurePages } from "./pages";
import { compareWithVendure } from "./peer/compare";
import { measureMemoryUnderLoad } from "./soak";
import { measureStart } from "./start";
import { measureLargeFile } from "./transfer";

const PARTS: Map<string, () => Promise<void>> = new Map([
  ["vendure", compareWithVendure],
  ["pages", measurePages],
  ["lighthouse", measureWithLighthouse],
  ["browser", measureInBrowser],
  ["kit", measureKitSize],
  ["file", measureLargeFile],
  ["start", measureStart],
  ["import", measureImport],
  ["catalogue", measureCatalogueSizes],
  ["orders", measureOrderCounts],
  ["memory", measureMemoryUnderLoad],
]);

const asked: string[] = process.argv.slice(2);
const names: string[] = asked.includes("all") ? [...PARTS.keys()] : asked.length > 0 ? asked : ["vendure"];
if (!names.every((name) => PARTS.has(name))) {
  console.error(`Usage: npx bun run bench [all | ${[...PARTS.keys()].join(" | ")}]...`);
  process.exit(1);
}

await buildIfStale(console.error);
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Bun ${Bun.version}\n`);
try {
  for (const name of names) await PARTS.get(name)?.();
} finally {
  await stopTestServer();
}
process.exit();
