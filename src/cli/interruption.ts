import { once } from "node:events";
import { isRunning } from "./is-running";
import { launcherIds } from "./launchers";

/**
 * Aborts on Ctrl-C or SIGTERM, and when the terminal or a launcher is gone. The listeners stay, because each of the
 * programs that started Funroad passes the same Ctrl-C on to it again.
 */
export function listenForStop(): AbortSignal {
  const stop = new AbortController();
  const signals = process.stdout.isTTY ? ["SIGINT", "SIGTERM", "SIGHUP"] : ["SIGINT", "SIGTERM"];
  const abort = (): void => stop.abort(new Error("Stopped before it finished."));
  for (const name of signals) process.on(name, abort);

  const launchers = launcherIds();
  if (launchers.length > 0) setInterval(() => launchers.every(isRunning) || abort(), 200).unref();
  return stop.signal;
}

export async function whenStopped(stop: AbortSignal): Promise<void> {
  if (!stop.aborted) await once(stop, "abort");
}

/** Stops waiting for work that cannot be cancelled, so that the caller can clean up and exit. */
export function unlessStopped<T>(stop: AbortSignal, work: () => Promise<T>): Promise<T> {
  stop.throwIfAborted();
  return Promise.race([work(), whenStopped(stop).then(() => Promise.reject(stop.reason))]);
}
