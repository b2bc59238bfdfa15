import { currencyOf } from "./currencies";
import { MAX_AMOUNT } from "./limits";

export type DecimalMark = "." | ",";
export type ParsedAmount = { ok: true; amount: number } | { ok: false; message: string; ambiguous: boolean };

type Reading = { whole: string; fraction: string };

const SIGNED_NUMBER: RegExp = /^((?:s?fr|kr|rs)\. ?|[^\d.,]*)([\d.,](?:[\d.,'’ ]*[\d.,])?)(\D*)$/i;
const GROUPED: RegExp = /^[1-9]\d{0,2}(?:([.,'’ ])\d{2,3}(?=\1))*[.,'’ ]\d{3}$/;
const LOCAL_SIGNS: Record<string, string[]> = {
  CHF: ["FR", "SFR"],
  INR: ["RS"],
  JPY: ["円"],
  KRW: ["원"],
};

const signsByCurrency: Map<string, string[]> = new Map();

function signsOf(currency: string): string[] {
  let signs = signsByCurrency.get(currency);
  if (!signs) {
    const symbols = (["symbol", "narrowSymbol"] as const).flatMap((currencyDisplay) =>
      new Intl.NumberFormat("en-001", { style: "currency", currency, currencyDisplay })
        .formatToParts(1)
        .flatMap((part) => (part.type === "currency" ? part.value.toUpperCase() : [])),
    );
    signs = ["", currency, ...symbols, ...(LOCAL_SIGNS[currency] ?? [])];
    signsByCurrency.set(currency, signs);
  }
  return signs;
}

function readWith(digits: string, mark: DecimalMark): Reading | undefined {
  const [whole = "", fraction = "", ...rest] = digits.split(mark);
  const separators = new Set(whole.match(/\D/g));
  const wellFormed = separators.size === 0 || (separators.size === 1 && GROUPED.test(whole));
  if (rest.length > 0 || !wellFormed || /\D/.test(fraction) || whole + fraction === "") return undefined;
  return { whole: whole.replace(/\D/g, ""), fraction };
}

function split(text: string): { signs: string[]; digits: string } | undefined {
  // "12,-" is how a round price is written in much of Europe.
  const cleaned = text
    .normalize("NFKC")
    .trim()
    .replace(/(?<=\d)[.,][-–]+/, "");
  const [, before = "", digits, after = ""] = SIGNED_NUMBER.exec(cleaned) ?? [];
  if (digits === undefined) return undefined;
  return { digits, signs: [before, after].map((sign) => sign.trim().replace(/\.$/, "").toUpperCase()) };
}

/** The decimal mark that this text must have been written with, where it leaves only one possible. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const digits = split(text)?.digits ?? "";
  const [point, comma] = [readWith(digits, "."), readWith(digits, ",")];
  if (point && !comma) return ".";
  return comma && !point ? "," : undefined;
}

function refuse(message: string, ambiguous = false): ParsedAmount {
  return { ok: false, message, ambiguous };
}

/**
 * Reads an amount as people write it (`12.5`, `12,50`, `1.234,50`, `$1,234.50`) into minor units. `1.234` is refused
 * unless `decimalMark` says which way to read it. Nothing is rounded.
 */
export function parseAmount(text: string, currency: string, decimalMark?: DecimalMark): ParsedAmount {
  const { decimals } = currencyOf(currency);
  const advice = `Enter an amount such as ${decimals === 0 ? "1200" : "12.50"}.`;
  const parts = text.length <= 64 ? split(text) : undefined;
  if (!parts) return refuse(advice);
  if (parts.signs.some((sign) => /[-−–(]/.test(sign))) return refuse("An amount cannot be negative.");
  if (!parts.signs.every((sign) => signsOf(currency).includes(sign))) {
    return refuse(`Amounts here are in ${currency}. ${advice}`);
  }

  const [point, comma] = [readWith(parts.digits, "."), readWith(parts.digits, ",")];
  let reading = point ?? comma;
  if (point && comma && point.whole !== comma.whole) {
    const [grouped, fractional] = point.fraction ? [comma, point] : [point, comma];
    if (decimalMark) reading = decimalMark === "." ? point : comma;
    else if (decimals === 0) reading = grouped;
    else {
      const either = `${grouped.whole} or ${fractional.whole}.${fractional.fraction}`;
      return refuse(`This could mean ${either}. Write it with two decimals, or with no separator.`, true);
    }
  }
  if (!reading) return refuse(advice);
  if (/[1-9]/.test(reading.fraction.slice(decimals))) {
    return refuse(`An amount in ${currency} has ${decimals === 0 ? "no" : "at most two"} decimals.`);
  }

  const amount = Number(reading.whole + reading.fraction.slice(0, decimals).padEnd(decimals, "0"));
  return amount > MAX_AMOUNT ? refuse("An amount has at most eight digits.") : { ok: true, amount };
}
