import { stringify } from "csv-stringify/sync";
import { guardCell } from "./cell-text";

/** Rows in which a spreadsheet finds no formula. */
export function toCsv(rows: string[][]): string {
  return stringify(
    rows.map((cells) => cells.map(guardCell)),
    // A spreadsheet that splits at semicolons or tabs would find a formula after one.
    { record_delimiter: "windows", quoted_match: /[;\t\r\n]/ },
  );
}
