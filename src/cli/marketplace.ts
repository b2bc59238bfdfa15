import { type Config, readSettings, type Settings, setConfig } from "@/lib/config";
import { migrateDatabase } from "@/lib/db/migrate";
import { openQueues } from "@/lib/jobs/queue";
import { disposeSingletons } from "@/lib/singleton";
import { storedSecret } from "./data-folder";
import { openEmbeddedDatabase } from "./database/embedded";
import { JOBS } from "./jobs";
import { MIGRATIONS_FOLDER } from "./paths";
import { attachSandbox } from "./sandbox";

/** Everything that modules need in order to work: settings, database, job queues and Stripe or its sandbox. */
export async function openMarketplace(
  settings: Settings,
  purpose: "serve" | "command",
): Promise<AsyncDisposable> {
  await using stack = new AsyncDisposableStack();

  let { databaseUrl } = settings;
  if (!databaseUrl) {
    const embedded = await openEmbeddedDatabase(settings.dataDir);
    stack.defer(embedded.release);
    databaseUrl = embedded.url;
  }
  await migrateDatabase(databaseUrl, MIGRATIONS_FOLDER);

  const config: Config = {
    ...settings,
    databaseUrl,
    secret: settings.secret ?? storedSecret(settings.dataDir, "secret"),
  };
  setConfig(await attachSandbox(config, purpose, stack));
  stack.defer(disposeSingletons);
  await openQueues(JOBS);
  return stack.move();
}

/** For a command: it works whether or not a server is running on the same data. */
export async function withMarketplace<T>(work: () => Promise<T>): Promise<T> {
  await using _marketplace = await openMarketplace(readSettings(), "command");
  return await work();
}
