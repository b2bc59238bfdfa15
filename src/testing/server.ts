import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@/cli/free-port";
import { PROJECT_ROOT } from "@/cli/paths";
import { scratchFolder } from "./folders";

type Environment = Record<string, string>;

const FUNROAD = ["--bun", "--no-env-file", join(PROJECT_ROOT, "src/cli/main.ts")];

// Only what a process needs, so that the developer's own settings never reach a test.
function inherited(): Environment {
  const names = ["PATH", "HOME", "TMPDIR", "TEMP", "SystemRoot", "FUNROAD_LOG_LEVEL"];
  return Object.fromEntries(names.flatMap((name) => (process.env[name] ? [[name, process.env[name]]] : [])));
}

/** Runs a `funroad` command to its end. */
export async function runFunroad(
  args: string[],
  environment: Environment = {},
  cwd = environment.FUNROAD_DATA,
) {
  const child = Bun.spawn([process.execPath, ...FUNROAD, ...args], {
    cwd,
    env: { ...inherited(), ...environment },
    stderr: "pipe",
  });
  const [stdout, stderr, code] = await Promise.all([
    new Response(child.stdout).text(),
    new Response(child.stderr).text(),
    child.exited,
  ]);
  return { stdout, stderr, code };
}

/** Runs `funroad start` on a free port and, unless one is given, a fresh data folder. */
export async function startFunroad(settings: Environment = {}) {
  const environment = {
    FUNROAD_RATE_LIMITS: "off",
    ...settings,
    PORT: settings.PORT ?? String(freePort()),
    FUNROAD_DATA: settings.FUNROAD_DATA ?? scratchFolder(),
  };
  const child = spawn(process.execPath, [...FUNROAD, "start"], {
    cwd: environment.FUNROAD_DATA,
    env: { NODE_ENV: "production", ...inherited(), ...environment },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  const exited = once(child, "exit");
  while (!output.includes("Funroad is open")) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`Funroad did not start:\n${output}`);
    await sleep(50);
  }

  return {
    url: `http://localhost:${environment.PORT}`,
    environment,
    pid: child.pid!,
    output: () => output,
    /** Ends the process and keeps its data, to start again with `environment`. */
    async kill(signal: NodeJS.Signals = "SIGKILL") {
      child.kill(signal);
      return (await exited)[0];
    },
    /** Stops it, and removes a data folder that was made for it. */
    async stop() {
      await this.kill("SIGTERM");
      if (!settings.FUNROAD_DATA) rmSync(environment.FUNROAD_DATA, { recursive: true, force: true });
    },
  };
}
