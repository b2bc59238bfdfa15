import type { Client } from "pg";
import { AppError } from "@/lib/errors";

type Facts = { version: number; encoding: string; owned: boolean };

const OLDEST_POSTGRES: number = 15;

function adviceFor({ version, encoding, owned }: Facts): string | undefined {
  if (version < OLDEST_POSTGRES) return `Use PostgreSQL ${OLDEST_POSTGRES} or newer, not ${version}.`;
  // A server with no locale set makes SQL_ASCII databases, which count and cut text by bytes.
  if (encoding !== "UTF8") {
    return `The database has the encoding ${encoding}. Create it with --encoding=UTF8 --template=template0.`;
  }
  return owned ? undefined : "Make the role in DATABASE_URL the owner of its database.";
}

/** Refuses a database that Funroad cannot work in. Returns PostgreSQL's major version. */
export async function requireSuitableDatabase(client: Client): Promise<number> {
  const { rows } = await client.query(`select
    current_setting('server_version_num')::int / 10000 as version,
    current_setting('server_encoding') as encoding,
    has_database_privilege(current_database(), 'create') and has_schema_privilege('public', 'create') as owned`);
  const facts: Facts = rows[0];
  const advice = adviceFor(facts);
  if (advice) throw new AppError(503, "unsuitable_database", advice);
  return facts.version;
}
