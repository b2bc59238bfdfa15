import { parseAmount } from "@/lib/parse-amount";
import { fold } from "@/modules/products/words";
import { invalidRows, quoted, unreadableFile } from "../refusals";
import type { Table, TableRow } from "../table/table";
import type { Format } from "./format";
import { SHEET } from "./sheet";
import { SHOPIFY } from "./shopify";
import { WOOCOMMERCE } from "./woocommerce";

export type Header = { table: Table; row: TableRow; format: Format };

const FORMATS: Format[] = [SHOPIFY, WOOCOMMERCE, SHEET];
const PRICE_WITH_UNIT: RegExp =
  /^(.{0,20}price)[\s_,]*(?:[([](.+)[)\]]|(?:in )?(\p{Sc}|(?<=[\s_])[a-z]{3}))$/iu;

function keyOf(title: string | number): string {
  const text = String(title);
  return fold(PRICE_WITH_UNIT.exec(text)?.[1] ?? text)
    .replace(/[^a-z0-9]/g, "")
    .replace(/\d+/g, "#");
}

function findIn(table: Table): Header[] {
  for (const row of table.head) {
    const keys = new Set(row.cells.map(keyOf));
    const format = FORMATS.find((candidate) => candidate.recognises((header) => keys.has(header)));
    if (format) return [{ table, row, format }];
  }
  return [];
}

/** The header of each table that has one. */
export function findHeaders(tables: Table[]): [Header, ...Header[]] {
  const [first, ...others] = tables.flatMap(findIn);
  if (first) return [first, ...others];
  const firstRow = tables[0]?.head.find((row) => row.cells.some(Boolean));
  if (!firstRow) throw unreadableFile("The file has no rows that can be read.");
  throw unreadableFile(
    `No header row was found. A sheet needs the columns "Name" and "Price", and this one begins ${quoted(firstRow.cells.join(", "))}.`,
  );
}

/** The positions of each field's columns, best first. */
export function mapColumns({ row, format }: Header, currency: string): Map<string, number[]> {
  const titles = row.cells.map(String);
  const columns = titles
    .map((title, index) => ({ title, index, key: keyOf(title), number: Number(/\d+/.exec(title) ?? 0) }))
    .sort((left, right) => left.number - right.number);

  const positionsOf = (header: string): number[] => {
    const matches = columns.filter(({ key }) => key === header);
    for (const [at, { title, number }] of matches.entries()) {
      const refuse = (message: string): Error => invalidRows({ row: row.number, column: title, message });
      if (matches[at - 1]?.number === number)
        throw refuse("Two columns have this header. Remove or rename one.");
      const unit = PRICE_WITH_UNIT.exec(title)?.slice(2).join("") ?? "";
      if (!parseAmount(`1 ${unit}`, currency).ok)
        throw refuse(`Prices here are in ${currency}, not ${quoted(unit)}.`);
    }
    return matches.map(({ index }) => index);
  };
  return new Map(
    Object.entries(format.headers).map(([field, headers]) => [field, headers.flatMap(positionsOf)]),
  );
}
