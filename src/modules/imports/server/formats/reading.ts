import type { DecimalMark } from "@/lib/parse-amount";
import { countOf, type Remark } from "@/modules/imports/catalogue";

/** What one pass over a file knows, and what it has found out so far. */
export class Reading {
  readonly skipped: Remark[] = [];
  /** The decimal marks that the file's prices have shown. */
  readonly marksSeen: Set<DecimalMark> = new Set();
  metAmbiguousNumber: boolean = false;
  readonly #notes: Map<string, { firstRow: number; rows: number }> = new Map();

  constructor(
    readonly titles: string[],
    readonly columns: Map<string, number[]>,
    readonly currency: string,
    readonly decimalMark: DecimalMark | undefined,
  ) {}

  /** However many rows share a note, it is said once. */
  note(row: number, message: string): void {
    const { firstRow, rows } = this.#notes.get(message) ?? { firstRow: row, rows: 0 };
    this.#notes.set(message, { firstRow, rows: rows + 1 });
  }

  notes(): string[] {
    return [...this.#notes].map(([message, { firstRow, rows }]) => {
      const others = rows > 1 ? ` and ${countOf(rows - 1, "other")}` : "";
      return `Row ${firstRow}${others}: ${message}`;
    });
  }
}
