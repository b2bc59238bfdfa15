import type { ImportedImage } from "@/modules/imports/catalogue";
import { splitList } from "@/modules/imports/comma-list";
import { MAX_TAG_LENGTH, MAX_TAGS } from "@/modules/products/draft";
import type { Row } from "./row";

const YES: string[] = [
  "true",
  "yes",
  "y",
  "1",
  "on",
  "x",
  "✓",
  "wahr",
  "ja",
  "vrai",
  "oui",
  "verdadero",
  "sí",
];
const NO: string[] = ["false", "no", "n", "0", "off", "falsch", "nein", "faux", "non", "falso"];

export function wordIn<Field extends string>(row: Row<Field>, field: Field): string {
  return (row.text(field) ?? "").toLowerCase().replace(/(?<=^-?\d+)[.,]0+$/, "");
}

/** Undefined for a blank. */
export function readFlag<Field extends string>(row: Row<Field>, field: Field): boolean | undefined {
  const word = wordIn(row, field);
  if (!word) return undefined;
  if (YES.includes(word)) return true;
  return NO.includes(word) ? false : row.refuseValue(field, "Write yes or no.");
}

/** `choices` gives the words for each value. Undefined for a blank. */
export function readChoice<Field extends string, Value>(
  row: Row<Field>,
  field: Field,
  choices: [value: Value, ...words: [string, ...string[]]][],
): Value | undefined {
  const word = wordIn(row, field);
  if (!word) return undefined;
  const choice = choices.find(([, ...words]) => words.includes(word));
  return choice
    ? choice[0]
    : row.refuseValue(field, `Write one of: ${choices.map(([, first]) => first).join(", ")}.`);
}

export function readTags<Field extends string>(row: Row<Field>, field: Field): string[] | undefined {
  const text = row.text(field);
  if (text === undefined) return undefined;
  const tags = splitList(text);
  const kept = tags.filter((tag) => tag.length <= MAX_TAG_LENGTH).slice(0, MAX_TAGS);
  if (kept.length < tags.length)
    row.note(`Only ${MAX_TAGS} tags of up to ${MAX_TAG_LENGTH} characters were kept.`);
  return kept;
}

export function readImages<Field extends string>(row: Row<Field>, field: Field, alt = ""): ImportedImage[] {
  // An address can hold a comma of its own.
  const addresses = row
    .texts(field)
    .flatMap((text) => text.split(/[,;|]?\s+(?=https?:)|[,;|](?=https?:)|, /i));
  return addresses.filter(Boolean).map((url) => ({ url, alt }));
}
