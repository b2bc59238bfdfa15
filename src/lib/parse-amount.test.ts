import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { MAX_AMOUNT } from "./limits";
import { formatMoney } from "./money";
import { decimalMarkOf, parseAmount } from "./parse-amount";

test.each([
  ["12", "USD", 1200],
  [" 12.5 ", "USD", 1250],
  ["12,50", "USD", 1250],
  ["1.234,50", "EUR", 123450],
  ["$1,234.50", "USD", 123450],
  ["US$ 5", "USD", 500],
  ["1\u202f234,50\u00a0€", "EUR", 123450],
  ["Fr. 1'234.50", "CHF", 123450],
  ["12,- kr.", "DKK", 1200],
  ["1,23,456.00", "INR", 12345600],
  [".99", "USD", 99],
  ["$.99", "USD", 99],
  ["0.500", "USD", 50],
  ["19.9900", "USD", 1999],
  ["￥１，２００", "JPY", 1200],
  ["1200.00", "JPY", 1200],
])("reads %p in %s as %d", (text, currency, amount) => {
  expect(parseAmount(text, currency)).toEqual({ ok: true, amount });
});

test.each([
  ["", "USD", "such as 12.50"],
  [".", "USD", "such as 12.50"],
  ["1e3", "USD", "such as 12.50"],
  ["1,2,3", "USD", "such as 12.50"],
  ["12 50", "USD", "such as 12.50"],
  ["10-12", "USD", "such as 12.50"],
  ["-5", "USD", "negative"],
  ["(5.00)", "USD", "negative"],
  ["€5", "USD", "in USD"],
  ["5k", "USD", "in USD"],
  ["1.234", "USD", "1234 or 1.234"],
  ["1,250", "USD", "1250 or 1.250"],
  ["0.125", "USD", "at most two decimals"],
  ["12.50", "JPY", "no decimals"],
  ["1000000.00", "USD", "eight digits"],
])("refuses %p in %s", (text, currency, message) => {
  expect(parseAmount(text, currency)).toMatchObject({ ok: false, message: expect.stringContaining(message) });
});

test("a known decimal mark settles an ambiguous amount", () => {
  expect(["9,90", "1,234.5", "1.250", "12"].map(decimalMarkOf)).toEqual([",", ".", undefined, undefined]);
  expect(parseAmount("1.250", "EUR", ",")).toEqual({ ok: true, amount: 125000 });
  expect(parseAmount("1.250", "EUR", ".")).toEqual({ ok: true, amount: 125 });
});

test("reads back whatever a page shows", async () => {
  const formats = fc.constantFrom(
    { currency: "USD", locale: "en-US" },
    { currency: "EUR", locale: "de-DE" },
    { currency: "EUR", locale: "fr-FR" },
    { currency: "CHF", locale: "de-CH" },
    { currency: "INR", locale: "en-IN" },
    { currency: "JPY", locale: "ja-JP" },
  );
  await fc.assert(
    fc.property(fc.integer({ min: 0, max: MAX_AMOUNT }), formats, (amount, format) => {
      expect(parseAmount(formatMoney(amount, format), format.currency)).toEqual({ ok: true, amount });
    }),
    { seed: 1 },
  );
});
