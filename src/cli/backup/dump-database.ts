import { type Client, escapeIdentifier } from "pg";
import { to as copyTo } from "pg-copy-streams";
import { MB } from "@/lib/limits";
import { type Entry, entryOf } from "./archive";
import { JOBS_TABLE, UNFINISHED_JOBS } from "./jobs-table";
import { folderOf, type Manifest, type Table } from "./manifest";

const PART_BYTES: number = 8 * MB;

export function quotedName({ schema, name }: Pick<Table, "schema" | "name">): string {
  return `${escapeIdentifier(schema)}.${escapeIdentifier(name)}`;
}

export function copyTarget(table: Table): string {
  return `${quotedName(table)} (${table.columns.map(escapeIdentifier).join(", ")})`;
}

/** Funroad's tables and the sandbox's, without the columns that PostgreSQL computes. */
export async function listTables(client: Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    select nspname as schema, relname as name, array_agg(attname::text order by attnum) as columns
    from pg_class c
    join pg_namespace n on n.oid = relnamespace
    join pg_attribute on attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
    where nspname in ('public', 'sandbox') and relkind = 'r'
      and not exists (select from pg_depend where objid = c.oid and deptype = 'e')
    group by 1, 2 order by 1, 2`);
  return rows;
}

export async function listSequences(client: Client): Promise<Manifest["sequences"]> {
  const { rows } = await client.query(`
    select format('%I.%I', schemaname, sequencename) as name, last_value::text as value
    from pg_sequences where schemaname in ('public', 'sandbox') and last_value is not null`);
  return rows;
}

/** An entry's size comes before its bytes and a table's is not known, so a table is written in parts. */
export async function* dumpTable(client: Client, table: Table): AsyncGenerator<Entry> {
  const source = table === JOBS_TABLE ? `(${UNFINISHED_JOBS})` : copyTarget(table);
  let chunks: Buffer[] = [];
  let bytes = 0;
  let part = 0;
  for await (const chunk of client.query(copyTo(`copy ${source} to stdout`))) {
    chunks.push(chunk);
    bytes += chunk.length;
    if (bytes < PART_BYTES) continue;
    // A line is a row, and each part is loaded by itself.
    const rows = Buffer.concat(chunks);
    const end = rows.lastIndexOf("\n") + 1;
    yield entryOf(folderOf(table) + ++part, rows.subarray(0, end));
    chunks = [rows.subarray(end)];
    bytes = 0;
  }
  yield entryOf(folderOf(table) + ++part, Buffer.concat(chunks));
}
