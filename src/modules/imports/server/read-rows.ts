import { setImmediate as nextTurn } from "node:timers/promises";
import type { ImportedProduct, Remark } from "../catalogue";
import { checkProduct } from "./check-product";
import type { Header } from "./formats/header";
import type { Reading } from "./formats/reading";
import { Row } from "./formats/row";
import { RowProblem, unreadableFile } from "./refusals";
import type { TableRow } from "./table/table";

export type ReadRows = { products: ImportedProduct[]; problems: Remark[] };

const MAX_ROWS: number = 250_000;
const MAX_PROBLEMS: number = 20;
const TURN_MS: number = 10;

/** Lets a server answer other requests while it reads a long file. */
function turnTaker(): () => Promise<void> | undefined {
  let since = performance.now();
  return () => {
    if (performance.now() - since < TURN_MS) return undefined;
    return nextTurn().then(() => {
      since = performance.now();
    });
  };
}

/**
 * An unquoted 12,50 shifts the cells after it, which shows as a row that is wider than the header. Empty cells past
 * the header are harmless only when every row has them.
 */
function widthChecker({ row: header, table }: Header): (row: TableRow) => void {
  const width = header.cells.length;
  const message =
    "This row has more cells than the header. Put quotes around a value that holds the delimiter.";
  let firstPadded: TableRow | undefined;
  let narrowest = Number.POSITIVE_INFINITY;

  return (row) => {
    if (table.sheet !== undefined) return;
    narrowest = Math.min(narrowest, row.cells.length);
    const isShifted = row.cells.length > Math.max(width, narrowest) || row.cells.slice(width).some(Boolean);
    if (isShifted) throw new RowProblem({ row: row.number, message });
    if (firstPadded && firstPadded.cells.length > narrowest) {
      const { number } = firstPadded;
      firstPadded = undefined;
      throw new RowProblem({ row: number, message });
    }
    if (row.cells.length > width) firstPadded ??= row;
  };
}

/** What people leave between and below their products. */
function reasonToSkip({ cells }: TableRow, header: Header): string | undefined {
  if (header.row.cells.every((title, at) => title === (cells[at] ?? ""))) return "It repeats the header.";
  const [word, ...otherWords] = cells.filter((cell) => /[\p{L}`]/u.test(String(cell)));
  if (word === undefined || otherWords.length > 0) return undefined;
  if (/^(grand |sub)?total:?$/i.test(String(word))) return "It is a total.";
  return word === "```" ? "It ends a block of pasted text." : undefined;
}

export async function readRows(
  header: Header,
  reading: Reading,
  onRows?: (count: number) => void,
): Promise<ReadRows> {
  const reader = header.format.reader();
  const checkWidth = widthChecker(header);
  const shareTurn = turnTaker();
  const problems: Remark[] = [];
  const attempt = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      if (!(error instanceof RowProblem)) throw error;
      if (problems.length < MAX_PROBLEMS) problems.push(error.remark);
    }
  };

  let rows = 0;
  for await (const row of header.table.rows()) {
    await shareTurn();
    if (row.number <= header.row.number || row.cells.every((cell) => cell === "")) continue;
    if (++rows > MAX_ROWS) throw unreadableFile("A catalogue has at most 250,000 rows. Split the file.");
    onRows?.(rows);
    attempt(() => {
      checkWidth(row);
      const fields = new Row(row, reading);
      const reason = reasonToSkip(row, header);
      if (reason) fields.skip(reason);
      else reader.read(fields);
    });
  }

  let products: ImportedProduct[] = [];
  // What a bad row left unfinished would only add false problems.
  if (problems.length === 0) {
    attempt(() => {
      products = reader.finish();
    });
  }
  for (const product of products) {
    await shareTurn();
    attempt(() => checkProduct(product, reading));
  }
  return { products, problems };
}
