import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_ROOT } from "./paths";

/** Of contents and not of dates, which a checkout or an unpacked tarball does not keep. */
export function sourceDigest(patterns: string[]): string {
  const paths = patterns.flatMap((pattern) => [...new Bun.Glob(pattern).scanSync(PROJECT_ROOT)]);
  const hash = createHash("sha256");
  for (const path of paths.filter((path) => !path.includes(".test.")).sort()) {
    hash.update(path).update(readFileSync(join(PROJECT_ROOT, path)));
  }
  return hash.digest("hex");
}
