import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@/cli/free-port";
import { PROJECT_ROOT } from "@/cli/paths";
import { scratchFolder } from "@/testing/folders";
import { nodeEnvironment } from "@/testing/node";
import { check } from "./support/load";
import { printTable } from "./support/report";

/** From typing the command until the home page has arrived. */
async function secondsToServe(dataDir: string): Promise<number> {
  const port = freePort();
  const began = performance.now();
  const env = { ...nodeEnvironment(), PORT: String(port), FUNROAD_DATA: dataDir };
  const child = Bun.spawn(["npx", "bun", "start"], {
    cwd: PROJECT_ROOT,
    env,
    detached: true,
    stderr: "ignore",
  });
  while (!(await fetch(`http://localhost:${port}/`).catch(() => undefined))?.ok) {
    check(child.exitCode === null, "Funroad did not start");
    await sleep(25);
  }
  const seconds = (performance.now() - began) / 1000;

  // As Ctrl-C does: to the whole group. Its output ends when the last of them has.
  process.kill(-child.pid, "SIGINT");
  await new Response(child.stdout).text();
  return seconds;
}

export async function measureStart(): Promise<void> {
  const dataDir = scratchFolder();
  const rows = [
    ["First, already built: creates the database and the demo", await secondsToServe(dataDir)],
    ["Second", await secondsToServe(dataDir)],
  ];
  rmSync(dataDir, { recursive: true });
  printTable(["`npx bun start`", "Seconds"], rows);
}
