import type { Client } from "pg";
import { listTables, quotedName } from "./dump-database";

async function runEach(client: Client, query: string): Promise<void> {
  for (const { statement } of (await client.query(query)).rows) await client.query(statement);
}

/** Whether anything is there but what a first start writes by itself. */
export async function holdsData(client: Client): Promise<boolean> {
  for (const table of await listTables(client)) {
    if (table.schema !== "public" || ["installation", "rate_limits"].includes(table.name)) continue;
    if ((await client.query(`select from ${quotedName(table)} limit 1`)).rowCount) return true;
  }
  return false;
}

/** One by one, since the role that Funroad uses need not own the schema `public`. Extensions stay. */
export async function dropTables(client: Client): Promise<void> {
  await client.query("drop schema if exists drizzle, sandbox cascade");
  await runEach(
    client,
    `select format('drop %s if exists %s cascade', replace(type, 'procedure', 'routine'), identity) as statement
     from pg_depend d, pg_identify_object(classid, objid, 0)
     where refobjid = 'public'::regnamespace and refclassid = 'pg_namespace'::regclass and type <> 'extension'
       and deptype = 'n'
       and not exists (select from pg_depend e where e.classid = d.classid and e.objid = d.objid and e.deptype = 'e')`,
  );
}

/**
 * Empties the tables and lifts their triggers and foreign keys, in the ways that are open to a table's owner.
 * Returns the SQL that puts them back, and that thereby checks every reference.
 */
export async function openForLoading(client: Client): Promise<string> {
  const tables = (await listTables(client)).map(quotedName);
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
            format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
     from pg_constraint where contype = 'f' and conrelid = any($1::regclass[])`,
    [tables],
  );
  const triggers = (action: string): string[] =>
    tables.map((table) => `alter table ${table} ${action} trigger user`);

  await client.query(
    [...keys.map((key) => key.drop), ...triggers("disable"), `truncate ${tables.join(", ")}`].join(";"),
  );
  return [...keys.map((key) => key.add), ...triggers("enable"), `analyze ${tables.join(", ")}`].join(";");
}
