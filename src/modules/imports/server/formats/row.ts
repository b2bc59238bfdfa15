import { isStorable, UNREADABLE_CHARACTER } from "@/lib/validation";
import { isSpreadsheetDamage, unguardCell } from "../cell-text";
import { quoted, RowProblem } from "../refusals";
import type { Cell, TableRow } from "../table/table";
import type { Reading } from "./reading";

/** A row's cells by the name of their field. */
export class Row<Field extends string> {
  readonly number: number;
  readonly #cells: Cell[];

  constructor(
    { number, cells }: TableRow,
    readonly reading: Reading,
  ) {
    this.number = number;
    this.#cells = cells;
  }

  #columns(field: Field): number[] {
    return this.reading.columns.get(field) ?? [];
  }

  #textAt(field: Field, column: number): string {
    const cell = String(this.#cells[column] ?? "");
    if (isSpreadsheetDamage(cell))
      this.refuseValue(field, "A spreadsheet has replaced this value. Type it again.");
    if (!isStorable(cell)) this.refuse(field, UNREADABLE_CHARACTER);
    return unguardCell(cell);
  }

  /** Undefined when the file has no such column. */
  cell(field: Field): Cell | undefined {
    const [column] = this.#columns(field);
    return column === undefined ? undefined : (this.#cells[column] ?? "");
  }

  /** Undefined when the file has no such column. */
  text(field: Field): string | undefined {
    const [column] = this.#columns(field);
    return column === undefined ? undefined : this.#textAt(field, column);
  }

  /** Of a field that has several columns. */
  texts(field: Field): string[] {
    return this.#columns(field).map((column) => this.#textAt(field, column));
  }

  refuse(field: Field, message: string): never {
    const column = this.reading.titles[this.#columns(field)[0] ?? -1];
    throw new RowProblem({ row: this.number, column, message });
  }

  refuseValue(field: Field, cause: string): never {
    return this.refuse(field, `Cannot read ${quoted(this.cell(field) ?? "")}. ${cause}`);
  }

  skip(message: string): void {
    this.reading.skipped.push({ row: this.number, message });
  }

  note(message: string): void {
    this.reading.note(this.number, message);
  }
}
