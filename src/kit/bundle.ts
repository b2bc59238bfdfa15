import { join } from "node:path";
import type { BuildConfig, BuildOutput } from "bun";

/** Bundles entry points of this folder for browsers. */
export function bundleKit(entries: string[], options: Partial<BuildConfig> = {}): Promise<BuildOutput> {
  return Bun.build({
    entrypoints: entries.map((entry) => join(import.meta.dirname, entry)),
    minify: true,
    define: { "process.env.NODE_ENV": '"production"' },
    jsx: { development: false },
    // Inside node_modules, where an installed Funroad lives, tsconfig's paths are not read.
    plugins: [
      {
        name: "source-alias",
        setup: (build) =>
          void build.onResolve({ filter: /^@\// }, ({ path }) => ({
            path: Bun.resolveSync(`../${path.slice(2)}`, import.meta.dirname),
          })),
      },
    ],
    ...options,
  });
}

export async function bundleScript(entry: string, format: "iife" | "esm"): Promise<string> {
  const [script] = (await bundleKit([entry], { format })).outputs;
  if (!script) throw new Error(`${entry} gave no script.`);
  return script.text();
}
