import { readSettings, type Settings, setConfig } from "@/lib/config";
import { openQueues } from "@/lib/jobs/queue";
import { disposeSingletons } from "@/lib/singleton";
import { openDatabase } from "./database/open";
import { prepareDatabase } from "./database/prepare";
import { seedDemoOnce } from "./demo/seed-demo";
import { listenForStop, unlessStopped } from "./interruption";
import { JOBS } from "./jobs";
import { report } from "./output";
import { attachSandbox } from "./sandbox";

/** Everything that modules need in order to work: settings, database, job queues and Stripe or its sandbox. */
export async function openMarketplace(
  settings: Settings,
  purpose: "serve" | "command",
): Promise<AsyncDisposable> {
  await using stack = new AsyncDisposableStack();
  const { url: databaseUrl } = stack.use(await openDatabase(settings));
  const secret = await prepareDatabase(databaseUrl, settings);

  setConfig(await attachSandbox({ ...settings, databaseUrl, secret }, purpose, stack));
  stack.defer(disposeSingletons);
  await openQueues(JOBS);
  return stack.move();
}

/** For a command: it works whether or not a server is running on the same data. */
export async function withMarketplace<T>(work: () => Promise<T>): Promise<T> {
  const stop = listenForStop();
  const settings = readSettings();
  await using _marketplace = await openMarketplace(settings, "command");
  if (settings.mode === "demo") await unlessStopped(stop, () => seedDemoOnce(report));
  return await unlessStopped(stop, work);
}
