import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { CURRENCIES } from "./currencies";
import { MAX_AMOUNT } from "./limits";
import { formatMoney, shareOf, toDecimalString } from "./money";

test.each([
  [1200, "USD", "en-US", "$12.00"],
  [-0, "USD", "en-US", "$0.00"],
  [1200, "JPY", "en-US", "¥1,200"],
  [123_450, "EUR", "de-DE", "1.234,50\u00a0€"],
])("formats %d %s for %s", (amount, currency, locale, text) => {
  expect(formatMoney(amount, { currency, locale })).toBe(text);
});

test("writes every amount as Intl does, in every language and currency", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const languages = Intl.NumberFormat.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)));
  const regions = ["ar-EG", "de-AT", "de-CH", "en-IN", "en-ZA", "ff-Adlm", "fr-CH", "pt-PT", "th-u-nu-thai"];
  const amounts = [0, 5, -5, 99_999, 100_000, -123_456, 1_234_567, 12_345_678, 987_654_321_098];

  for (const locale of [...languages, ...regions]) {
    for (const [currency, { decimals }] of Object.entries(CURRENCIES)) {
      const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
      const { format } = new Intl.NumberFormat(locale, { style: "currency", currency, ...digits });
      expect(
        amounts.map((amount) => formatMoney(amount, { currency, locale })),
        `${locale} ${currency}`,
      ).toEqual(amounts.map((amount) => format(amount / 10 ** decimals)));
    }
  }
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
