import { currencyOf } from "./currencies";
import { applyMoneyPattern, type MoneyPattern, readMoneyPattern } from "./money-pattern";
import { getPublicSettings } from "./public-settings";

export type MoneyFormat = { currency: string; locale: string; moneyPattern?: MoneyPattern };

const patterns: Map<string, MoneyPattern> = new Map();

export function moneyPatternOf({ currency, locale, moneyPattern }: MoneyFormat): MoneyPattern {
  const key = `${locale} ${currency}`;
  const pattern = moneyPattern ?? patterns.get(key) ?? readMoneyPattern(locale, currency);
  patterns.set(key, pattern);
  return pattern;
}

/** Formats an amount in minor units. */
export function formatMoney(amount: number, format: MoneyFormat = getPublicSettings()): string {
  return applyMoneyPattern(toDecimalString(amount, format.currency), moneyPatternOf(format));
}

/** Such as `$20.00 – $24.00`, or one amount where the two are equal. */
export function formatMoneyRange(lowest: number, highest: number): string {
  return lowest === highest ? formatMoney(lowest) : `${formatMoney(lowest)} – ${formatMoney(highest)}`;
}

/** An amount as plain digits, such as `12.50`, for form fields and files. */
export function toDecimalString(amount: number, currency: string = getPublicSettings().currency): string {
  const { decimals } = currencyOf(currency);
  return (amount / 10 ** decimals).toFixed(decimals);
}

/** amount × part / whole, rounded half up. The product can pass 2^53, hence BigInt. */
export function shareOf(amount: number, part: number, whole: number): number {
  return Number((2n * BigInt(amount) * BigInt(part) + BigInt(whole)) / (2n * BigInt(whole)));
}

export function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}
