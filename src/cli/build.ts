import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { rmdir } from "node:fs/promises";
import { join } from "node:path";
import { AppError } from "@/lib/errors";
import { withFileLock } from "./file-lock";
import { PROJECT_ROOT } from "./paths";
import { sourceDigest } from "./source-digest";

const STAMP: string = join(PROJECT_ROOT, ".next/FUNROAD_SOURCE");
const INPUTS: string[] = [
  "src/{app,components,lib,modules}/**",
  "src/*.ts",
  "{next.config.ts,postcss.config.mjs,package.json}",
];

async function runNextBuild(digest: string, stop: AbortSignal | undefined): Promise<void> {
  const next = Bun.resolveSync("next/dist/bin/next", PROJECT_ROOT);
  const build = Bun.spawn([process.execPath, "--bun", next, "build"], {
    cwd: PROJECT_ROOT,
    env: {
      ...process.env,
      NODE_ENV: "production",
      NEXT_TELEMETRY_DISABLED: "1",
      // Anywhere else, Next makes a folder for its telemetry in the user's home, even when that is off.
      CI: "1",
      // Instances that each build the same source must name it, and its server actions, alike.
      FUNROAD_BUILD_ID: digest.slice(0, 20),
      // So this key is no secret, and the server replaces it at start.
      NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: Buffer.from(digest, "hex").toString("base64"),
    },
    stderr: "pipe",
    signal: stop,
  });
  const output = await Promise.all([build.stdout, build.stderr].map((stream) => new Response(stream).text()));
  const code = await build.exited;
  // In CI it makes that folder here, and leaves it empty.
  await rmdir(join(PROJECT_ROOT, "cache")).catch(() => {});
  stop?.throwIfAborted();
  if (code === 0) return;
  process.stderr.write(output.join(""));
  const reason =
    build.signalCode === "SIGKILL" ? "it was killed, perhaps for lack of memory" : "the reason is above";
  throw new AppError(503, "build_failed", `The build failed; ${reason}.`);
}

export async function buildIfStale(report: (progress: string) => void, stop?: AbortSignal): Promise<void> {
  const digest = sourceDigest(INPUTS);
  // A build holds the path of its folder, so one that was moved is stale too.
  const stamp = `${digest} ${PROJECT_ROOT}`;
  const isFresh = (): boolean => existsSync(STAMP) && readFileSync(STAMP, "utf8") === stamp;
  if (isFresh()) return;

  stop?.throwIfAborted();
  report("Building the pages. This takes about a minute, once.");
  const cache = join(PROJECT_ROOT, ".next/cache");
  mkdirSync(cache, { recursive: true });
  const build = async (): Promise<void> => {
    if (isFresh()) return;
    rmSync(STAMP, { force: true });
    await runNextBuild(digest, stop);
    writeFileSync(STAMP, stamp);
  };
  await withFileLock(join(cache, "funroad-build.lock"), build, stop);
}
