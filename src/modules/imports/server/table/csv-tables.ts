import { pipeline, Readable } from "node:stream";
import { CsvError, type Options, parse } from "csv-parse";
import { parse as parseAtOnce } from "csv-parse/sync";
import { MB } from "@/lib/limits";
import { invalidRows } from "../refusals";
import { textOf } from "./encoding";
import { cleanCell, HEAD_ROWS, type Table, type TableRow } from "./table";

const DELIMITERS: string[] = [",", ";", "\t", "|"];
const QUOTE_ADVICE: string =
  'A quote (") is out of place or never closed. Inside a quoted cell, write it twice.';

const AS_PEOPLE_WRITE: Options = {
  bom: true,
  record_delimiter: ["\r\r\n", "\r\n", "\n", "\r"],
  relax_column_count: true,
  // For 12" in a cell that is not quoted.
  relax_quotes: true,
  trim: true,
  max_record_size: 2 * MB,
};

/** With relaxed quotes, one that is never closed takes in the rows up to the next. */
function swallowsRows(cell: string, raw: string): boolean {
  return cell.startsWith('"') && /[\r\n]/.test(cell) && !raw.includes(cell.replaceAll('"', '""'));
}

async function* withoutEndMark(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  // Old DOS programs end a file with Ctrl-Z.
  for await (const chunk of chunks) yield chunk.replaceAll("\u001a", "");
}

async function* readRows(file: Blob, encoding: string, delimiter: string): AsyncGenerator<TableRow> {
  const parser = parse({ ...AS_PEOPLE_WRITE, delimiter, raw: true });
  // A failure anywhere in the pipeline is thrown by the loop below.
  pipeline(Readable.from(withoutEndMark(textOf(file, encoding))), parser, () => {});
  const records: AsyncIterable<{ record: string[]; raw: string }> = parser;
  let number = 0;
  try {
    for await (const { record, raw } of records) {
      number++;
      if (record.some((cell) => swallowsRows(cell, raw)))
        throw invalidRows({ row: number, message: QUOTE_ADVICE });
      yield { number, cells: record.map(cleanCell) };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message =
      error.code === "CSV_MAX_RECORD_SIZE" ? "A row is at most 2 MB. Is a quote never closed?" : QUOTE_ADVICE;
    throw invalidRows({ row: Number(error.records) + 1, message });
  }
}

function headOf(start: string, delimiter: string): TableRow[] {
  const head: TableRow[] = [];
  const collect = (record: string[]): null => {
    head.push({ number: head.length + 1, cells: record.map(cleanCell) });
    return null;
  };
  try {
    parseAtOnce(start, { ...AS_PEOPLE_WRITE, delimiter, to: HEAD_ROWS, on_record: collect });
  } catch (error) {
    // The text may end inside a row, or the delimiter may be the wrong one.
    if (!(error instanceof CsvError)) throw error;
  }
  return head;
}

/** The file split at each delimiter that it may have. The one that gives a known header is the right one. */
export async function csvTables(file: Blob, encoding: string): Promise<Table[]> {
  const start: string = (await textOf(file, encoding).next()).value;
  const declared = /^"?sep=(.)/i.exec(start)?.[1];
  return (declared ? [declared] : DELIMITERS).map((delimiter) => ({
    head: headOf(start, delimiter),
    rows: () => readRows(file, encoding, delimiter),
  }));
}
