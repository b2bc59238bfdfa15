import { decimalMarkOf, parseAmount } from "@/lib/parse-amount";
import type { Row } from "./row";

const NAME_THE_MARK: string = "Or name the file's decimal mark (--decimal on the command line).";
const WHOLE: RegExp = /^(\d+)(?:[.,]0*)?$/;
const GROUPED: RegExp = /^([1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$/;

/** A number that a program wrote, in a workbook's cell or as 1.25E+01. Its decimal mark is a point. */
function machineNumber<Field extends string>(row: Row<Field>, field: Field): string | undefined {
  const cell = row.cell(field);
  if (typeof cell === "number") return String(cell);
  return cell && /^\d([.,]\d+)?e[+-]?\d\d?$/i.test(cell) ? String(Number(cell.replace(",", "."))) : undefined;
}

/** In minor units, or undefined for a blank. */
export function readPrice<Field extends string>(row: Row<Field>, field: Field): number | undefined {
  const { reading } = row;
  const exact = machineNumber(row, field);
  const text = exact ?? row.text(field);
  if (!text) return undefined;
  if (/^free$/i.test(text)) return 0;

  const mark = exact ? undefined : decimalMarkOf(text);
  if (mark) reading.marksSeen.add(mark);

  const parsed = parseAmount(text, reading.currency, exact ? "." : reading.decimalMark);
  if (parsed.ok) return parsed.amount;
  reading.metAmbiguousNumber ||= parsed.ambiguous;
  return row.refuseValue(field, parsed.ambiguous ? `${parsed.message} ${NAME_THE_MARK}` : parsed.message);
}

function readWholeNumber<Field extends string>(row: Row<Field>, field: Field, text: string): number {
  const { reading } = row;
  const mark = machineNumber(row, field) ? "." : reading.decimalMark;
  const [, grouped, separator] = GROUPED.exec(text) ?? [];
  const couldBeDecimal = /^\d+[.,]\d{3}$/.test(text);
  if (grouped && couldBeDecimal && !mark) {
    reading.metAmbiguousNumber = true;
    row.refuseValue(field, `Write it with no separator. ${NAME_THE_MARK}`);
  }
  if (grouped && !(couldBeDecimal && separator === mark)) return Number(grouped.replace(/\D/g, ""));
  return Number(
    WHOLE.exec(text)?.[1] ?? row.refuseValue(field, "Stock is a whole number, or blank for no limit."),
  );
}

/** Null for no limit, and undefined when the file has no such column. */
export function readStock<Field extends string>(row: Row<Field>, field: Field): number | null | undefined {
  const text = machineNumber(row, field) ?? row.text(field)?.normalize("NFKC");
  if (text === undefined) return undefined;
  if (/^(|unlimited|∞)$/i.test(text)) return null;

  const count = readWholeNumber(row, field, text.replace(/^[-−+]/, ""));
  if (count === 0 || !/^[-−]/.test(text)) return count;
  row.note("Stock below zero was read as 0.");
  return 0;
}
