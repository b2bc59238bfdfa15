import {
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { AppError } from "@/lib/errors";
import { type Account, canReach, postgresAccount, systemFolder } from "./account";
import { binFolder } from "./programs";

/** Where PostgreSQL's programs and files are, and who runs it. */
export type Installation = { bin: string; cluster: string; account: Account | undefined };

/** The folder that holds the cluster and its log. The data folder remembers when that is somewhere else. */
export function clusterHome(dataDir: string): string {
  const pointer = join(dataDir, "postgres-location");
  return existsSync(pointer) ? readFileSync(pointer, "utf8").trim() : join(dataDir, "postgres");
}

export async function findInstallation(dataDir: string): Promise<Installation> {
  const account = postgresAccount(clusterHome(dataDir));
  const pointer = join(dataDir, "postgres-location");
  if (!existsSync(clusterHome(dataDir))) {
    if (existsSync(pointer)) {
      const message = `The database is missing from ${clusterHome(dataDir)}. Put it back, or delete ${pointer} to begin with an empty one.`;
      throw new AppError(503, "no_database", message);
    }
    if (!canReach(account, realpathSync(dataDir))) {
      writeFileSync(pointer, mkdtempSync(join(systemFolder(), "data-")));
    }
  }
  const home = clusterHome(dataDir);
  mkdirSync(home, { recursive: true, mode: 0o700 });
  if (account) chownSync(home, account.uid, account.gid);
  return { bin: await binFolder(account, home), cluster: join(home, "cluster"), account };
}
