import { chmodSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Open to others, so that under root PostgreSQL's own user can keep its files in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "funroad-test-"));
  chmodSync(folder, 0o755);
  return folder;
}
