import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, statSync } from "node:fs";
import { AppError } from "@/lib/errors";

export type Account = { uid: number; gid: number };

// PostgreSQL will not run as root, and its own user cannot pass a private folder such as root's home.
const SYSTEM_FOLDER: string = "/var/lib/funroad";

/** Whom root runs PostgreSQL as. Files that have an owner keep it, so that a command under sudo breaks no server. */
export function postgresAccount(home: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(home, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };

  if (spawnSync("id", ["postgres"]).status !== 0)
    spawnSync("useradd", ["--system", "--user-group", "postgres"]);
  if (spawnSync("id", ["postgres"]).status !== 0) {
    throw new AppError(
      503,
      "no_database",
      "PostgreSQL cannot run as root. Add a user called postgres, or start Funroad as another user.",
    );
  }
  const id = (flag: string): number => Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

export function canReach(account: Account | undefined, path: string): boolean {
  return !account || spawnSync("test", ["-x", path], { ...account, cwd: "/" }).status === 0;
}

export function systemFolder(): string {
  mkdirSync(SYSTEM_FOLDER, { recursive: true });
  chmodSync(SYSTEM_FOLDER, 0o755);
  return SYSTEM_FOLDER;
}
