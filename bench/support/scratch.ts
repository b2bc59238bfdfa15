import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { nodeEnvironment } from "@/testing/node";

/** Installs what only the benchmark needs outside the project, once, and returns the folder. */
export function installInScratch(name: string, packages: string[]): string {
  const folder = join(tmpdir(), `funroad-bench-${name}`);
  const done = join(folder, packages.join("+").replaceAll("/", "-"));
  if (!existsSync(done)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), "{}");
    execFileSync("npm", ["install", ...packages], {
      cwd: folder,
      stdio: ["ignore", "ignore", "inherit"],
      env: nodeEnvironment(),
    });
    writeFileSync(done, "");
  }
  return folder;
}
