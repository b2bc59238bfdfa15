import { createHash } from "node:crypto";
import type { QueryResultRow } from "pg";
import type { Database } from "./client";

export type Statement<Row> = (database: Database, values?: unknown[]) => Promise<Row[]>;

/** SQL that each connection parses and plans once. For hot paths and for bulk writes. */
export function prepared<Row extends QueryResultRow = never>(text: string): Statement<Row> {
  const name = createHash("sha1").update(text).digest("base64url");
  return async (database, values = []) => (await database.$client.query<Row>({ name, text, values })).rows;
}
