import { expect, test } from "bun:test";
import { bucketsOf, firstDayOf, PERIODS } from "./totals";

const periodOf = (id: string) => PERIODS.find((period) => period.id === id)!;
const dayOf = (day: string, revenue: number) => ({
  day,
  revenue,
  sales: 1,
  refunded: 0,
  fees: 0,
  paidOut: 0,
});

test("a week ends today and has a bar for each day, across a leap day", () => {
  const now = new Date("2028-03-02T23:59:00Z");
  const buckets = bucketsOf(periodOf("7d"), [dayOf("2028-02-29", 500)], now);

  expect(firstDayOf(periodOf("7d"), now)).toBe("2028-02-25");
  expect(buckets.map(({ revenue }) => revenue)).toEqual([0, 0, 0, 0, 500, 0, 0]);
});

test("a year seen on the 31st has twelve different months, each the sum of its days", () => {
  const now = new Date("2027-03-31T00:00:00Z");
  const buckets = bucketsOf(periodOf("12m"), [dayOf("2027-02-01", 100), dayOf("2027-02-28", 200)], now);

  expect(firstDayOf(periodOf("12m"), now)).toBe("2026-04-01");
  expect(new Set(buckets.map(({ start }) => start)).size).toBe(12);
  expect(buckets.at(-2)).toMatchObject({ start: "2027-02", revenue: 300, sales: 2 });
});
