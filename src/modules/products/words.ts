const UNSPACED: string = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const RUNS: RegExp = new RegExp(
  String.raw`((?:(?=[\p{L}\p{M}])[${UNSPACED}])+)|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`,
  "gu",
);
const MAX_WORD_LENGTH: number = 40;

// Unicode does not decompose these into a letter and an accent.
const LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ł: "l",
  ı: "i",
  þ: "th",
  ς: "σ",
};

/** Lower case with no accents, the same in every database whatever its locale. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f'’]/g, "")
    .replace(/[ßæœøđłıþς]/g, (letter) => LETTERS[letter] ?? letter)
    .normalize("NFC");
}

/**
 * The distinct words of a text. In scripts without spaces every pair of neighbouring characters counts as one, and
 * so does the last character, so that any character begins some word.
 */
export function wordsOf(text: string): string[] {
  const words = new Set<string>();
  for (const [run, unspaced] of fold(text).matchAll(RUNS)) {
    if (!unspaced) {
      words.add(run.slice(0, MAX_WORD_LENGTH).toWellFormed());
      continue;
    }
    const characters = [...run];
    for (const [index, character] of characters.entries())
      words.add(character + (characters[index + 1] ?? ""));
  }
  return [...words];
}

/** Short words and numbers have too many neighbours for a correction to help. */
export function isCorrectable(word: string): boolean {
  return /^\p{L}{3,}$/u.test(word);
}

export function handleOf(name: string): string {
  const words = fold(name).match(/[\p{L}\p{N}\p{M}]+/gu) ?? ["product"];
  return [...words.join("-")].slice(0, 100).join("");
}
