import { readPrice } from "./numbers";
import type { Row } from "./row";

type SaleField = "price" | "salePrice" | "saleStarts" | "saleEnds";

const DATE: RegExp = /^(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:[T ]|$)/;
const MONTH_NAME: RegExp = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;

function startOfDay(moment: number): number {
  return new Date(moment).setUTCHours(0, 0, 0, 0);
}

/** Every day that the text could mean, as the moment when it begins. */
function daysMeant(text: string): number[] {
  // A spreadsheet counts days from the last but one of 1899.
  if (/^[3-9]\d{4}([.,]\d+)?$/.test(text)) return [Date.UTC(1899, 11, 30 + Number.parseInt(text, 10))];
  if (MONTH_NAME.test(text) && /\d{4}/.test(text))
    return [Date.parse(`${text} UTC`)].filter(Number.isFinite).map(startOfDay);

  const [first = 0, second = 0, third = 0] = DATE.exec(text)?.slice(1).map(Number) ?? [];
  const year = third < 100 ? 2000 + third : third;
  const readings: [year: number, month: number, day: number][] =
    first > 31
      ? [[first, second, third]]
      : [
          [year, first, second],
          [year, second, first],
        ];
  return readings
    .filter(([year, month, day]) => year > 1900 && month >= 1 && month <= 12 && day >= 1 && day <= 31)
    .map(([year, month, day]) => Date.UTC(year, month - 1, day));
}

/** Whether the day in this field is before, on or after today: -1, 0 or 1. */
function compareWithToday(row: Row<SaleField>, field: SaleField): number[] | undefined {
  const text = row.text(field);
  const today = startOfDay(Date.now());
  return text ? daysMeant(text).map((day) => Math.sign(day - today)) : undefined;
}

function isOutside(row: Row<SaleField>, field: SaleField, side: 1 | -1): boolean {
  const answers = new Set(compareWithToday(row, field)?.map((sign) => sign === side) ?? [false]);
  if (answers.size !== 1)
    row.refuseValue(field, "Write the date as year, month and day, such as 2026-03-31.");
  return answers.has(true);
}

/** The sale price while its sale runs, else the regular one. */
export function readCurrentPrice(row: Row<SaleField>): number | undefined {
  const [regular, sale] = [readPrice(row, "price"), readPrice(row, "salePrice")];
  if (sale === undefined || isOutside(row, "saleStarts", 1) || isOutside(row, "saleEnds", -1)) return regular;
  if (row.text("saleEnds")) row.note("The sale price stays after the sale's last day, until you change it.");
  return sale;
}
