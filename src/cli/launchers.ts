import { readFileSync } from "node:fs";

const NPX_SHELL: RegExp = /^(\S*\/)?sh\0-c\0["']?(bun|funroad)\b/;

/** Empty where there is no such process, or no /proc. */
function readProcess(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

function npxAbove(pid: number): number[] {
  const parent = Number(/^PPid:\s*(\d+)/m.exec(readProcess(pid, "status"))?.[1]);
  if (!parent) return [];
  return NPX_SHELL.test(readProcess(pid, "cmdline")) ? [pid, parent] : npxAbove(parent);
}

/**
 * The processes that stand for Funroad to whoever started it, and that can end without telling it. npx passes SIGTERM
 * only to a shell, which on Debian dies of it in silence; and nothing can pass on a `kill -9`.
 */
export function launcherIds(): number[] {
  const { FUNROAD_LAUNCHER: installedCommand, npm_lifecycle_event: script } = process.env;
  return [...(installedCommand ? [Number(installedCommand)] : []), ...(script ? npxAbove(process.ppid) : [])];
}
