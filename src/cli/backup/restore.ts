import { pipeline } from "node:stream/promises";
import type { Client } from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { readSettings, type Settings } from "@/lib/config";
import { connectTo } from "@/lib/db/connect";
import { applyMigrations, lockMigrations } from "@/lib/db/migrate";
import { AppError } from "@/lib/errors";
import { storageFor } from "@/lib/storage/storage";
import { createSandboxSchema } from "@/sandbox/store/tables";
import { openDatabase } from "../database/open";
import { requireSuitableDatabase } from "../database/requirements";
import { listenForStop } from "../interruption";
import { report } from "../output";
import { MIGRATIONS_FOLDER } from "../paths";
import { stepProgress } from "../progress";
import { readArchive } from "./archive";
import { copyTarget } from "./dump-database";
import { createQueues } from "./jobs-table";
import { dropTables, holdsData, openForLoading } from "./load-database";
import { FILES_FOLDER, folderOf, type Manifest } from "./manifest";
import { verifyArchive } from "./verify";

async function requireRoom(client: Client, force: boolean): Promise<void> {
  const { rowCount: servers } = await client.query(
    "select from pg_stat_activity where datname = current_database() and application_name = 'funroad-listener'",
  );
  if (servers) throw new AppError(409, "running", "Funroad is serving this data. Stop it, then restore.");
  if (!force && (await holdsData(client))) {
    throw new AppError(
      409,
      "not_empty",
      "There is data here already. Add --force to replace it with the backup.",
    );
  }
}

async function load(
  client: Client,
  path: string,
  manifest: Manifest,
  settings: Settings,
  stop: AbortSignal,
): Promise<void> {
  const progress = stepProgress();
  const storage = storageFor(settings);
  let files = 0;
  for await (const { name, body } of readArchive(path)) {
    stop.throwIfAborted();
    const table = manifest.tables.find((table) => name.startsWith(folderOf(table)));
    if (table) {
      progress(`Loading the table ${table.name}`);
      await pipeline(body, client.query(copyFrom(`copy ${copyTarget(table)} from stdin`)));
    } else if (name.startsWith(FILES_FOLDER)) {
      progress(`Loading file ${++files}`);
      await storage.put(name.slice(FILES_FOLDER.length), body);
    }
  }
  for (const { name, value } of manifest.sequences)
    await client.query("select setval($1, $2)", [name, value]);
  await client.query("update installation set secret = $1", [manifest.secret]);
}

/**
 * Loads the tables as they were when the backup was made, and then migrates them. All of it is one transaction, so a
 * failure leaves the data that was there. Stored files are only added to: a key always means the same bytes.
 */
export async function restore(path: string, { force }: { force: boolean }): Promise<void> {
  const settings = readSettings();
  const manifest = await verifyArchive(path);
  if (settings.mode === "live" && manifest.mode === "demo") {
    throw new AppError(409, "wrong_mode", `${path} holds demo data, which live mode refuses.`);
  }

  const stop = listenForStop();
  await using database = await openDatabase(settings);
  await using client = await connectTo(database.url);
  await requireSuitableDatabase(client);
  await lockMigrations(client);
  await requireRoom(client, force);
  await createQueues(client, manifest.queues);

  await client.query(
    "begin; set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0",
  );
  await dropTables(client);
  await applyMigrations(client, MIGRATIONS_FOLDER, manifest.migrations);
  if (manifest.tables.some((table) => table.schema === "sandbox")) await createSandboxSchema(client);
  const close = await openForLoading(client);
  await client.query("delete from pgboss.job");
  await load(client, path, manifest, settings, stop);
  await client.query(close);
  await applyMigrations(client, MIGRATIONS_FOLDER);
  await client.query("commit");

  if (settings.secret && settings.secret !== manifest.secret) {
    report(
      "FUNROAD_SECRET is not the backup's secret, so everybody is signed out. Remove it to use the backup's.",
    );
  }
  console.log(`Restored the backup of ${manifest.createdAt}.`);
}
