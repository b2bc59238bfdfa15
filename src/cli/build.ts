import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { AppError } from "@/lib/errors";
import { withFileLock } from "./file-lock";
import { PROJECT_ROOT } from "./paths";

const STAMP: string = join(PROJECT_ROOT, ".next/FUNROAD_SOURCE");
const INPUTS: string[] = [
  "src/{app,components,lib,modules}/**",
  "{next.config.ts,postcss.config.mjs,package.json}",
];

/** Of contents and not of dates, which a checkout or an unpacked tarball does not keep. */
function sourceDigest(): string {
  const paths = INPUTS.flatMap((pattern) => [...new Bun.Glob(pattern).scanSync(PROJECT_ROOT)]);
  const hash = createHash("sha256");
  for (const path of paths.filter((path) => !path.includes(".test.")).sort()) {
    hash.update(path).update(readFileSync(join(PROJECT_ROOT, path)));
  }
  return hash.digest("hex");
}

export async function buildIfStale(report: (progress: string) => void): Promise<void> {
  const digest = sourceDigest();
  const isFresh = (): boolean => existsSync(STAMP) && readFileSync(STAMP, "utf8") === digest;
  if (isFresh()) return;

  report("Building the pages. This takes about a minute, once.");
  const cache = join(PROJECT_ROOT, ".next/cache");
  mkdirSync(cache, { recursive: true });
  await withFileLock(join(cache, "funroad-build.lock"), async () => {
    if (isFresh()) return;
    rmSync(STAMP, { force: true });
    const next = Bun.resolveSync("next/dist/bin/next", PROJECT_ROOT);
    const build = Bun.spawn([process.execPath, "--bun", next, "build"], {
      cwd: PROJECT_ROOT,
      env: { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
      stderr: "inherit",
    });
    const output = await new Response(build.stdout).text();
    if ((await build.exited) !== 0) {
      process.stderr.write(output);
      throw new AppError(503, "build_failed", "The build failed; the reason is above.");
    }
    writeFileSync(STAMP, digest);
  });
}
