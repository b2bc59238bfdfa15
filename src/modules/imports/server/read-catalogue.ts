import type { Catalogue, ReadOptions } from "../catalogue";
import { findHeaders, type Header, mapColumns } from "./formats/header";
import { Reading } from "./formats/reading";
import { SHEET } from "./formats/sheet";
import { readRows } from "./read-rows";
import { invalidRows, quoted } from "./refusals";
import { openTables } from "./table/open-tables";

type Options = ReadOptions & { currency: string; onRows?: (count: number) => void };

/** Another shop's export always has columns that mean nothing here, but a seller's own may be a misspelling. */
function unusedColumnsNote(header: Header, { titles, columns }: Reading): string[] {
  const used = new Set(
    [...columns].flatMap(([field, all]) => (["options", "images"].includes(field) ? all : all.slice(0, 1))),
  );
  const unused = titles.filter((title, position) => title && !used.has(position));
  return header.format === SHEET && unused.length > 0
    ? [`These columns were not read: ${unused.map(quoted).join(", ")}.`]
    : [];
}

/** Reads a whole file, or refuses it. It needs no database. */
export async function readCatalogue(file: Blob, options: Options): Promise<Catalogue> {
  const { currency, encoding, decimal, onRows } = options;
  const { tables, notes } = await openTables(file, encoding);
  const [header, ...otherHeaders] = findHeaders(tables);
  const titles = header.row.cells.map(String);
  const columns = mapColumns(header, currency);

  let reading = new Reading(titles, columns, currency, decimal);
  let { products, problems } = await readRows(header, reading, onRows);
  if (reading.metAmbiguousNumber && reading.marksSeen.size === 1) {
    // The other prices have shown which way 1.234 is meant.
    reading = new Reading(titles, columns, currency, [...reading.marksSeen][0]);
    ({ products, problems } = await readRows(header, reading, onRows));
  }
  const [firstProblem, ...otherProblems] = problems;
  if (firstProblem) throw invalidRows(firstProblem, otherProblems);

  const unreadSheets = otherHeaders.flatMap(({ table: { sheet } }) =>
    sheet === undefined ? [] : `Only the first sheet of products was read, and not ${quoted(sheet)}.`,
  );
  return {
    format: header.format.name,
    products,
    skipped: reading.skipped.sort((left, right) => left.row - right.row),
    notes: [...notes, ...unreadSheets, ...unusedColumnsNote(header, reading), ...reading.notes()],
  };
}
