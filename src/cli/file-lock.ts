import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { hasCode } from "@/lib/errors";
import { isRunning } from "./is-running";

const HEARTBEAT_MS: number = 1000;
const STALE_MS: number = 15_000;

/** A process ID can be reused after a reboot, so a holder also has to keep touching its lock. */
function isAbandoned(path: string): boolean {
  try {
    const pid = Number(readFileSync(path, "utf8"));
    return Date.now() - statSync(path).mtimeMs > STALE_MS || (pid > 0 && !isRunning(pid));
  } catch {
    return false;
  }
}

/** Runs `work` in one process at a time. A lock that a killed process left behind is taken over. */
export async function withFileLock<T>(path: string, work: () => Promise<T>, stop?: AbortSignal): Promise<T> {
  for (;;) {
    stop?.throwIfAborted();
    try {
      writeFileSync(path, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (!hasCode(error, "EEXIST")) throw error;
      if (isAbandoned(path)) rmSync(path, { force: true });
      else await sleep(100);
    }
  }
  const heartbeat = setInterval(() => writeFileSync(path, String(process.pid)), HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  }
}
