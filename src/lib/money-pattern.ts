import { currencyOf } from "./currencies";

/**
 * How a locale writes a currency. The server reads it from `Intl` and hands it to the browser, whose own `Intl` may
 * lack the locale or differ from it, and is slow to start.
 */
export type MoneyPattern = {
  /** With `#` for the number. */
  positive: string;
  negative: string;
  /** Zero to nine. */
  digits: string;
  decimal: string;
  group: string;
  /** Of each group but the last, which has three digits. */
  groupSize: number;
  /** Some locales leave four digits in one piece. */
  groupsFrom: number;
};

export function readMoneyPattern(locale: string, currency: string): MoneyPattern {
  const { decimals } = currencyOf(currency);
  const format = new Intl.NumberFormat(locale, {
    style: "currency",
    currency,
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  const parts = (amount: number, kind: Intl.NumberFormatPartTypes): string[] =>
    format.formatToParts(amount).flatMap(({ type, value }) => (type === kind ? value : []));
  const frame = (amount: number): string =>
    format
      .formatToParts(amount)
      .filter(({ type }) => type !== "decimal" && type !== "fraction")
      .map(({ type, value }) => (type === "integer" ? "#" : value))
      .join("");

  return {
    positive: frame(1),
    negative: frame(-1),
    digits: [...parts(9_876_543_210, "integer").join("")].reverse().join(""),
    decimal: parts(1, "decimal").join(""),
    group: parts(100_000, "group")[0] ?? "",
    groupSize: [...(parts(100_000_000, "integer").at(-2) ?? "")].length,
    groupsFrom: [1000, 10_000, 100_000].findIndex((amount) => parts(amount, "group").length > 0) + 4,
  };
}

/** `plain` is a number such as `-1234.50`. */
export function applyMoneyPattern(plain: string, pattern: MoneyPattern): string {
  const [whole = "", fraction] = plain.replace("-", "").split(".");
  const gaps = new RegExp(String.raw`\B(?=(\d{${pattern.groupSize}})*\d{3}$)`, "g");
  const grouped = whole.length < pattern.groupsFrom ? whole : whole.replace(gaps, pattern.group);
  const digits = [...pattern.digits];
  const number = (fraction ? grouped + pattern.decimal + fraction : grouped).replace(
    /\d/g,
    (digit) => digits[Number(digit)] ?? digit,
  );
  return (plain.startsWith("-") ? pattern.negative : pattern.positive).replace("#", number);
}
