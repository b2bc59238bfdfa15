import type { Client } from "pg";
import { readSettings, type Settings } from "@/lib/config";
import { connectTo, hasTable } from "@/lib/db/connect";
import { migrationLevel, requireKnownLevel } from "@/lib/db/migrate";
import { AppError, messageOf } from "@/lib/errors";
import { storageFor } from "@/lib/storage/storage";
import { version } from "../../../package.json";
import { databaseExists, openDatabase } from "../database/open";
import { listenForStop } from "../interruption";
import { MIGRATIONS_FOLDER } from "../paths";
import { stepProgress } from "../progress";
import { type Entry, entryOf, writeArchive } from "./archive";
import { dumpTable, listSequences, listTables } from "./dump-database";
import { JOBS_TABLE, listQueues } from "./jobs-table";
import { FILES_FOLDER, FORMAT, MANIFEST, type Manifest } from "./manifest";

function nothingToBackUp({ databaseUrl, dataDir }: Settings): AppError {
  const place = databaseUrl ? "the database that DATABASE_URL names" : dataDir;
  return new AppError(404, "not_found", `There is no marketplace in ${place}. Use the server's settings.`);
}

async function readManifest(client: Client, settings: Settings): Promise<Manifest> {
  const migrations = await migrationLevel(client);
  if (migrations === 0 || !(await hasTable(client, "pgboss.job"))) throw nothingToBackUp(settings);
  requireKnownLevel("The database", migrations, MIGRATIONS_FOLDER);
  const [installation] = (await client.query("select mode, secret from installation")).rows;
  return {
    format: FORMAT,
    version,
    createdAt: new Date().toISOString(),
    mode: installation.mode,
    migrations,
    secret: settings.secret ?? installation.secret,
    tables: [...(await listTables(client)), JOBS_TABLE],
    sequences: await listSequences(client),
    queues: await listQueues(client),
  };
}

/** Files come after the snapshot: a file is stored before a row names it, and is deleted long after. */
async function* contents(client: Client, manifest: Manifest, settings: Settings): AsyncGenerator<Entry> {
  const progress = stepProgress();
  yield entryOf(MANIFEST, Buffer.from(JSON.stringify(manifest, null, 2)));
  for (const table of manifest.tables) {
    progress(`Saving the table ${table.name}`);
    yield* dumpTable(client, table);
  }
  await client.query("commit");

  const storage = storageFor(settings);
  let files = 0;
  for await (const { key, size } of storage.list()) {
    progress(`Saving file ${++files}`);
    const body = await storage.get(key);
    if (body) yield { name: FILES_FOLDER + key, size, body };
  }
}

/** It migrates nothing, so a new release can back up the data of an old one before its first start. */
export async function backUp(path: string): Promise<void> {
  const settings = readSettings();
  if (!databaseExists(settings)) throw nothingToBackUp(settings);
  const stop = listenForStop();
  await using database = await openDatabase(settings);
  await using client = await connectTo(database.url);

  await client.query(`begin isolation level repeatable read read only;
    set local datestyle = iso; set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0`);
  const manifest = await readManifest(client, settings);
  await writeArchive(path, contents(client, manifest, settings), stop).catch((error: unknown) => {
    throw new AppError(503, "backup_failed", `No backup was written to ${path}: ${messageOf(error)}`);
  });
  console.log(`Saved to ${path}. It holds buyers' data and the marketplace's secret, so keep it private.`);
}
