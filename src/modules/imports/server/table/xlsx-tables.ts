import { unreadableFile } from "../refusals";
import { type Cell, HEAD_ROWS, type Table, type TableRow } from "./table";
import { DAMAGED_WORKBOOK, streamPart } from "./xlsx-parts";
import { readWorkbook, type Workbook, workbookText } from "./xlsx-workbook";

const MAX_SHEETS: number = 50;
const MAX_COLUMNS: number = 16_384;
const DAY_MS: number = 86_400_000;

function columnOf(reference: string): number {
  const letters = [...reference.replace(/\d/g, "")];
  return letters.reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function cellValue(
  text: string,
  { t: type = "n", s: style = "0" }: Record<string, string>,
  workbook: Workbook,
): Cell {
  if (type === "s") {
    const shared = workbook.sharedStrings[Number(text)];
    if (shared === undefined) throw unreadableFile(DAMAGED_WORKBOOK);
    return shared;
  }
  if (type === "b") return text === "1" ? "TRUE" : "FALSE";
  if (type !== "n") return workbookText(text);

  // A spreadsheet shows 15 digits, so its 19.989999999999998 is 19.99.
  const number = Number(Number(text).toPrecision(15));
  const format = workbook.formats[Number(style)] ?? "";
  // As text, a price that was taken for a date is refused and not read as 45,000.
  if (/[dmyhs]/i.test(format)) return new Date(workbook.epoch + Math.round(number * DAY_MS)).toJSON() ?? text;
  return /^00+$/.test(format) && Number.isInteger(number)
    ? String(number).padStart(format.length, "0")
    : number;
}

async function* readRows(file: Blob, path: string, workbook: Workbook): AsyncGenerator<TableRow> {
  const finished: TableRow[] = [];
  let row: TableRow = { number: 0, cells: [] };
  let cell: Record<string, string> = {};
  let [column, value, inValue, inPhonetics] = [-1, "", false, false];

  const pauses = streamPart(file, path, {
    open(tag, attributes) {
      inPhonetics ||= tag === "rPh";
      inValue = (tag === "v" || tag === "t") && !inPhonetics;
      if (tag === "row") [row, column] = [{ number: Number(attributes.r ?? row.number + 1), cells: [] }, -1];
      if (tag === "c")
        [cell, value, column] = [attributes, "", attributes.r ? columnOf(attributes.r) : column + 1];
    },
    text(text) {
      if (inValue) value += text;
    },
    close(tag) {
      inValue = false;
      if (tag === "rPh") inPhonetics = false;
      if (tag === "row") finished.push(row);
      if (tag !== "c" || value === "") return;
      if (!(column >= 0 && column < MAX_COLUMNS)) throw unreadableFile(DAMAGED_WORKBOOK);
      row.cells[column] = cellValue(value, cell, workbook);
    },
  });
  for await (const _pause of pauses) {
    for (const { number, cells } of finished.splice(0))
      yield { number, cells: Array.from(cells, (held) => held ?? "") };
  }
}

/** The visible sheets of an .xlsx workbook. */
export async function xlsxTables(file: Blob): Promise<Table[]> {
  const workbook = await readWorkbook(file);
  const tables: Table[] = [];
  for (const { name, path } of workbook.sheets.slice(0, MAX_SHEETS)) {
    const head: TableRow[] = [];
    for await (const row of readRows(file, path, workbook)) if (head.push(row) === HEAD_ROWS) break;
    tables.push({ sheet: name, head, rows: () => readRows(file, path, workbook) });
  }
  return tables;
}
