import { currencyOf } from "./currencies";
import { getPublicSettings } from "./public-settings";

export type MoneyFormat = { currency: string; locale: string };

const formatters: Map<string, Intl.NumberFormat> = new Map();

/** Formats an amount in minor units. */
export function formatMoney(amount: number, { currency, locale }: MoneyFormat = getPublicSettings()): string {
  const { decimals } = currencyOf(currency);
  const key = `${locale} ${currency}`;
  let formatter = formatters.get(key);
  if (!formatter) {
    formatter = new Intl.NumberFormat(locale, {
      style: "currency",
      currency,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
    formatters.set(key, formatter);
  }
  return formatter.format(amount / 10 ** decimals);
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
