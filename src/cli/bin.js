#!/usr/bin/env node
// The installed `funroad` command. It needs only Node.js, and hands over to the Bun that came with the package.
import { spawn } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const PLACEHOLDER_BYTES = 100_000;

/** Bun's install script moves the program into `bin`. Where npm did not run it, that holds a placeholder. */
function findBun() {
  const manifest = createRequire(import.meta.url).resolve("bun/package.json");
  const builds = Object.keys(JSON.parse(readFileSync(manifest, "utf8")).optionalDependencies);
  const folders = createRequire(manifest).resolve.paths("bun") ?? [];
  const candidates = folders.flatMap((folder) =>
    builds.flatMap((build) => ["bun", "bun.exe"].map((name) => join(folder, build, "bin", name))),
  );
  return [join(dirname(manifest), "bin/bun.exe"), ...candidates].find(
    (path) => existsSync(path) && statSync(path).size > PLACEHOLDER_BYTES,
  );
}

const bun = findBun();
if (!bun) {
  console.error("funroad: Bun is missing. Install Funroad again, without --omit=optional.");
  process.exit(1);
}

const main = fileURLToPath(new URL("main.ts", import.meta.url));
const child = spawn(bun, ["--bun", "--no-env-file", "--no-install", main, ...process.argv.slice(2)], {
  stdio: "inherit",
  // Bun would keep a cache in the home folder.
  env: { BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0", ...process.env, FUNROAD_LAUNCHER: String(process.pid) },
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code));
