import type { Pool } from "pg";
import { ApiError } from "../errors";
import { type Statement, statement } from "./pool";
import { type AnyRecord, type Kind, PREFIXES, type RecordOf } from "./records";

type Row = { data: AnyRecord };

const selectByIds: Statement<Row> = statement("select data from sandbox.objects where id = any($1)");
const selectPage: Statement<Row> = statement(
  "select data from sandbox.objects where id > $1 and id < $2 order by id desc limit $3",
);
const selectChildren: Statement<Row> = statement(
  "select data from sandbox.objects where id > $1 and id < $2 and parent = $4 order by id desc limit $3",
);
const selectDue: Statement<{ id: string }> = statement(
  "select id from sandbox.objects where due_at <= $1 order by due_at limit 200",
);

function isKind<K extends Kind>(record: AnyRecord, kind: K): record is RecordOf<K> {
  return record.kind === kind;
}

export async function findRecords(pool: Pool, ids: string[]): Promise<AnyRecord[]> {
  const rows = await selectByIds(
    pool,
    ids.filter((id) => /^\w+$/.test(id)),
  );
  return rows.map((row) => row.data);
}

/** Stripe answers 404 for a missing object in the path, and 400 for one that the parameter `param` names. */
export function pick<K extends Kind>(records: AnyRecord[], kind: K, id: string, param?: string): RecordOf<K> {
  for (const record of records) if (record.id === id && isKind(record, kind)) return record;
  throw new ApiError(param ? 400 : 404, `No such ${kind}: '${id}'`, { code: "resource_missing", param });
}

export async function read<K extends Kind>(
  pool: Pool,
  kind: K,
  id: string,
  param?: string,
): Promise<RecordOf<K>> {
  return pick(await findRecords(pool, [id]), kind, id, param);
}

/** Newest first. */
export async function readPage<K extends Kind>(
  pool: Pool,
  kind: K,
  { parent, before, limit }: { parent?: string; before?: string; limit: number },
): Promise<RecordOf<K>[]> {
  const range = [PREFIXES[kind], before ?? `${PREFIXES[kind]}~`, limit];
  const rows = parent ? await selectChildren(pool, ...range, parent) : await selectPage(pool, ...range);
  return rows.map((row) => row.data).filter((record) => isKind(record, kind));
}

export async function findDueIds(pool: Pool): Promise<string[]> {
  return (await selectDue(pool, new Date())).map((row) => row.id);
}
