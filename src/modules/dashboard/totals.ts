import { sum } from "@/lib/money";

export type Totals = { sales: number; revenue: number; refunded: number; fees: number; paidOut: number };
export type DayTotals = Totals & { day: string };

export type Period = { id: string; label: string; unit: "day" | "month"; length: number };

/** One bar of the chart. `start` is `2026-03-14` for a day and `2026-03` for a month. */
export type Bucket = Totals & { start: string };

export const DEFAULT_PERIOD: Period = { id: "30d", label: "30 days", unit: "day", length: 30 };

export const PERIODS: Period[] = [
  { id: "7d", label: "7 days", unit: "day", length: 7 },
  DEFAULT_PERIOD,
  { id: "90d", label: "90 days", unit: "day", length: 90 },
  { id: "12m", label: "12 months", unit: "month", length: 12 },
];

export function addUp(parts: Totals[]): Totals {
  const total = (name: keyof Totals): number => sum(parts.map((part) => part[name]));
  return {
    sales: total("sales"),
    revenue: total("revenue"),
    refunded: total("refunded"),
    fees: total("fees"),
    paidOut: total("paidOut"),
  };
}

/** What the seller keeps. */
export function earningsOf({ revenue, refunded, fees }: Totals): number {
  return revenue - refunded - fees;
}

function startOf({ unit }: Period, stepsBack: number, now: Date): Date {
  const [year, month, day] = [now.getUTCFullYear(), now.getUTCMonth(), now.getUTCDate()];
  return new Date(
    unit === "day" ? Date.UTC(year, month, day - stepsBack) : Date.UTC(year, month - stepsBack),
  );
}

export function firstDayOf(period: Period, now: Date): string {
  return startOf(period, period.length - 1, now)
    .toISOString()
    .slice(0, 10);
}

/** Every day or month of the period, oldest first, including those without a sale. */
export function bucketsOf(period: Period, days: DayTotals[], now: Date): Bucket[] {
  const keyLength = period.unit === "day" ? 10 : 7;
  const daysByStart = Map.groupBy(days, ({ day }) => day.slice(0, keyLength));

  return Array.from({ length: period.length }, (_, index) => {
    const start = startOf(period, period.length - 1 - index, now)
      .toISOString()
      .slice(0, keyLength);
    return { start, ...addUp(daysByStart.get(start) ?? []) };
  });
}
