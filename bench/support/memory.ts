import { execFileSync } from "node:child_process";

export function residentMegabytes(pid: number): number {
  return (Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) * 1024) / 1e6;
}

/** The most memory that a process held while `work` ran. */
export async function peakMegabytes(pid: number, work: Promise<unknown>): Promise<number> {
  let peak = 0;
  const sampler = setInterval(() => {
    try {
      peak = Math.max(peak, residentMegabytes(pid));
    } catch {
      // The process has just ended.
    }
  }, 100);
  await work.finally(() => clearInterval(sampler));
  return peak;
}
