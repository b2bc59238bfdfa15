import { readMigrationFiles } from "drizzle-orm/migrator";
import type { Client } from "pg";
import { AppError } from "../errors";
import { hasTable } from "./connect";

// Drizzle's own migrator cannot stop at a level, nor join the transaction of a restore. This is its table.
const HISTORY: string = "drizzle.__drizzle_migrations";

/** Instances that start together take turns. The lock ends with the connection. */
export async function lockMigrations(client: Client): Promise<void> {
  await client.query("select pg_advisory_lock(hashtext('funroad.migrate'))");
}

/** How many migrations the database has had. */
export async function migrationLevel(client: Client): Promise<number> {
  if (!(await hasTable(client, HISTORY))) return 0;
  return (await client.query(`select count(*)::int as level from ${HISTORY}`)).rows[0].level;
}

/** The level that this code needs. It throws where `what` is already past that. */
export function requireKnownLevel(what: string, level: number, migrationsFolder: string): number {
  const latest = readMigrationFiles({ migrationsFolder }).length;
  if (level <= latest) return latest;
  throw new AppError(503, "too_new", `${what} comes from a newer Funroad than this one. Upgrade Funroad.`);
}

/** Brings the database to `level`, or else to the latest, inside the caller's transaction. */
export async function applyMigrations(
  client: Client,
  migrationsFolder: string,
  level?: number,
): Promise<void> {
  const current = await migrationLevel(client);
  const latest = requireKnownLevel("The database", current, migrationsFolder);
  if (current === 0) {
    await client.query(`create schema if not exists drizzle;
      create table if not exists ${HISTORY} (id serial primary key, hash text not null, created_at bigint)`);
  }
  for (const migration of readMigrationFiles({ migrationsFolder }).slice(current, level ?? latest)) {
    for (const statement of migration.sql) await client.query(statement);
    await client.query(`insert into ${HISTORY} (hash, created_at) values ($1, $2)`, [
      migration.hash,
      migration.folderMillis,
    ]);
  }
}
