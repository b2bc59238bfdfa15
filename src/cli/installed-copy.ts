import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { dependencies } from "../../package.json";
import { makeDataFolder } from "./data-folder";
import { withFileLock } from "./file-lock";
import { PROJECT_ROOT } from "./paths";
import { sourceDigest } from "./source-digest";

export function isInstalled(): boolean {
  return PROJECT_ROOT.split(sep).includes("node_modules");
}

function linkDependencies(copy: string): void {
  const folders = createRequire(import.meta.url).resolve.paths("next") ?? [];
  for (const name of Object.keys(dependencies)) {
    const installed = folders.map((folder) => join(folder, name)).find(existsSync);
    if (!installed) throw new Error(`The package ${name} is missing. Install Funroad again.`);
    const link = join(copy, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(installed), link, "junction");
  }
}

/**
 * An installed package is served from a copy in the data folder. Next writes its build beside the source, and a
 * build that came with the package would hold keys that everybody knows.
 */
export async function copyToDataFolder(dataDir: string): Promise<string> {
  const copies = join(dataDir, "app");
  const name = Bun.hash(PROJECT_ROOT + sourceDigest(["{src,drizzle,public}/**", "*"])).toString(36);
  const copy = join(copies, name);
  makeDataFolder(dataDir);
  mkdirSync(copies, { recursive: true });

  await withFileLock(join(dataDir, "app.lock"), async () => {
    if (existsSync(copy)) return;
    for (const old of readdirSync(copies)) rmSync(join(copies, old), { recursive: true });
    const draft = `${copy}.partial`;
    cpSync(PROJECT_ROOT, draft, {
      recursive: true,
      filter: (path) => path !== join(PROJECT_ROOT, "node_modules"),
    });
    linkDependencies(draft);
    renameSync(draft, copy);
  });
  return copy;
}
