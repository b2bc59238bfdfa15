import { spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { AppError } from "@/lib/errors";
import type { Installation } from "./installation";

export const DATABASE_USER: string = "funroad";

const SERVER_SETTINGS: string[] = [
  "listen_addresses=127.0.0.1",
  "unix_socket_directories=",
  "shared_buffers=512MB",
  "work_mem=16MB",
  "max_wal_size=2GB",
  "random_page_cost=1.1",
  "jit=off",
  // A failed statement's text and values can hold buyers' data.
  "log_min_error_statement=panic",
  "log_error_verbosity=terse",
  "log_checkpoints=off",
];

async function run(
  { bin, account }: Installation,
  program: string,
  args: string[],
): Promise<string | undefined> {
  const child = spawn(join(bin, program), args, {
    ...account,
    cwd: bin,
    // In its own process group, so that Ctrl-C leaves the database up while requests finish.
    detached: true,
    env: { NODE_ENV: process.env.NODE_ENV, PATH: process.env.PATH, LC_ALL: "C" },
    stdio: ["ignore", "ignore", "pipe"],
  });
  let complaint = "";
  child.stderr.on("data", (chunk) => {
    complaint += chunk;
  });
  const [code] = await once(child, "exit");
  return code === 0 ? undefined : complaint.trim().split("\n")[0] || `${program} exited with ${code}`;
}

function logPath(installation: Installation): string {
  return join(installation.cluster, "../postgres.log");
}

/** Made under another name first, so that an interrupted start leaves no half-made cluster. */
export async function createCluster(installation: Installation, password: string): Promise<void> {
  const { cluster, account } = installation;
  if (existsSync(cluster)) return;
  const draft = `${cluster}-${process.pid}`;
  const passwordFile = `${draft}.password`;
  writeFileSync(passwordFile, password, { mode: 0o600 });
  if (account) chownSync(passwordFile, account.uid, account.gid);
  const failure = await run(installation, "initdb", [
    `--pgdata=${draft}`,
    `--username=${DATABASE_USER}`,
    `--pwfile=${passwordFile}`,
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    "--locale=C",
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
  ]);
  rmSync(passwordFile);
  if (failure) throw new AppError(503, "no_database", `The database could not be created: ${failure}`);
  renameSync(draft, cluster);
}

/** The port that the cluster had when it last started. It may have died since. */
export function lastPort({ cluster }: Installation): number | undefined {
  const pidFile = join(cluster, "postmaster.pid");
  return (existsSync(pidFile) && Number(readFileSync(pidFile, "utf8").split("\n")[3])) || undefined;
}

/** Returns what went wrong, if anything did. */
export async function startCluster(installation: Installation, port: number): Promise<string | undefined> {
  const options = [`-p ${port}`, ...SERVER_SETTINGS.map((setting) => `-c ${setting}`)].join(" ");
  const log = logPath(installation);
  const failure = await run(installation, "pg_ctl", [
    "start",
    "-D",
    installation.cluster,
    "-l",
    log,
    "-o",
    options,
    "-t",
    "600",
  ]);
  return failure && `${failure}. See ${log}`;
}

export async function stopCluster(installation: Installation): Promise<void> {
  await run(installation, "pg_ctl", ["stop", "-D", installation.cluster, "-m", "fast"]);
}
