import { randomBytes } from "node:crypto";
import type { Client } from "pg";
import type { Settings } from "@/lib/config";
import { connectTo } from "@/lib/db/connect";
import { applyMigrations, lockMigrations } from "@/lib/db/migrate";
import { AppError } from "@/lib/errors";
import { MIGRATIONS_FOLDER } from "../paths";
import { requireSuitableDatabase } from "./requirements";

const WRONG_MODE: Record<Settings["mode"], string> = {
  live: "This database holds demo data, whose passwords are public. For live mode, set FUNROAD_DATA or DATABASE_URL to an empty one.",
  demo: "This database holds a live marketplace. Set FUNROAD_MODE to live, or give the demo a FUNROAD_DATA of its own.",
};

/** Refuses data that was made under other settings. A database that nobody has used suits any. */
export async function requireMatchingData(client: Client, { mode, currency }: Settings): Promise<void> {
  const { rows } = await client.query<{ mode: string | null; currency: string | null }>(`select
    (select mode from installation where exists (select from users) or exists (select from tenants)) as mode,
    (select currency from orders order by id desc limit 1) as currency`);
  const [stored] = rows;
  if (stored?.mode && stored.mode !== mode) throw new AppError(409, "wrong_mode", WRONG_MODE[mode]);
  if (stored?.currency && stored.currency !== currency) {
    const message = `This marketplace has orders in ${stored.currency}, so it cannot use ${currency}. Set FUNROAD_CURRENCY to ${stored.currency}.`;
    throw new AppError(409, "wrong_currency", message);
  }
}

/** Migrates the database, or refuses it and changes nothing. Returns the secret that its instances share. */
export async function prepareDatabase(databaseUrl: string, settings: Settings): Promise<string> {
  await using client = await connectTo(databaseUrl);
  await requireSuitableDatabase(client);
  await lockMigrations(client);
  await client.query("begin");
  await applyMigrations(client, MIGRATIONS_FOLDER);
  await requireMatchingData(client, settings);
  const { rows } = await client.query(
    `insert into installation (mode, secret) values ($1, $2)
     on conflict (id) do update set mode = excluded.mode returning secret`,
    [settings.mode, randomBytes(32).toString("hex")],
  );
  await client.query("commit");
  return settings.secret ?? rows[0].secret;
}
