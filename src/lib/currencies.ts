export type Currency = {
  /** Digits of the minor unit as Stripe counts them, which `Intl` does not always agree with. */
  decimals: 0 | 2;
  /** The least that Stripe charges, in minor units. */
  minimumCharge: number;
};

/** Currencies with special rules at Stripe (ISK, HUF, TWD, UGX, three decimals) are left out. */
export const CURRENCIES: Record<string, Currency> = {
  AED: { decimals: 2, minimumCharge: 200 },
  AUD: { decimals: 2, minimumCharge: 50 },
  BRL: { decimals: 2, minimumCharge: 50 },
  CAD: { decimals: 2, minimumCharge: 50 },
  CHF: { decimals: 2, minimumCharge: 50 },
  CZK: { decimals: 2, minimumCharge: 1500 },
  DKK: { decimals: 2, minimumCharge: 250 },
  EUR: { decimals: 2, minimumCharge: 50 },
  GBP: { decimals: 2, minimumCharge: 30 },
  HKD: { decimals: 2, minimumCharge: 400 },
  INR: { decimals: 2, minimumCharge: 50 },
  JPY: { decimals: 0, minimumCharge: 50 },
  KRW: { decimals: 0, minimumCharge: 50 },
  MXN: { decimals: 2, minimumCharge: 1000 },
  MYR: { decimals: 2, minimumCharge: 200 },
  NOK: { decimals: 2, minimumCharge: 300 },
  NZD: { decimals: 2, minimumCharge: 50 },
  PLN: { decimals: 2, minimumCharge: 200 },
  RON: { decimals: 2, minimumCharge: 200 },
  SEK: { decimals: 2, minimumCharge: 300 },
  SGD: { decimals: 2, minimumCharge: 50 },
  THB: { decimals: 2, minimumCharge: 1000 },
  USD: { decimals: 2, minimumCharge: 50 },
};

export function currencyOf(code: string): Currency {
  const currency = CURRENCIES[code];
  if (!currency) throw new Error(`${code} is not a supported currency.`);
  return currency;
}
