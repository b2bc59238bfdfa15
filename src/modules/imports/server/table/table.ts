/** Only a workbook has numbers, which need no guess about their decimal mark. */
export type Cell = string | number;
export type TableRow = { number: number; cells: Cell[] };

/** One way to read a file: a sheet of a workbook, or text split at one delimiter. */
export type Table = {
  sheet?: string;
  /** The first rows, read leniently, among which to look for a header. */
  head: TableRow[];
  rows(): AsyncIterable<TableRow>;
};

export const HEAD_ROWS: number = 50;

export function cleanCell(text: string): string {
  return text
    .replace(/\r+\n?/g, "\n")
    .trim()
    .replace(/^[\u200b\u2060]+|[\u200b\u2060]$/g, "")
    .normalize("NFC");
}
