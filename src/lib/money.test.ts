import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { MAX_AMOUNT } from "./limits";
import { formatMoney, shareOf, toDecimalString } from "./money";

test.each([
  [1200, "USD", "en-US", "$12.00"],
  [1200, "JPY", "en-US", "¥1,200"],
  [123_450, "EUR", "de-DE", "1.234,50\u00a0€"],
])("formats %d %s for %s", (amount, currency, locale, text) => {
  expect(formatMoney(amount, { currency, locale })).toBe(text);
});

test("rounds a share half up, where floating point would not", () => {
  expect(shareOf(645, 3000, 10_000)).toBe(194);
  expect(shareOf(644, 3000, 10_000)).toBe(193);
  expect(shareOf(MAX_AMOUNT, MAX_AMOUNT - 1, MAX_AMOUNT)).toBe(MAX_AMOUNT - 1);
});

test("writes every amount with exactly its digits", async () => {
  const property = fc.property(fc.integer({ min: 0, max: MAX_AMOUNT }), (amount) => {
    expect(toDecimalString(amount, "USD").replace(".", "")).toBe(String(amount).padStart(3, "0"));
    expect(toDecimalString(amount, "JPY")).toBe(String(amount));
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
