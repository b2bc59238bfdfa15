const TOKEN: RegExp = /"(?:[^"\\]|\\.)*("?)|[[\]{}]/g;
const ATTEMPTS: number = 12;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Parses JSON. Of text that was cut short, it keeps every value up to the last one that is whole. */
export function salvageJson(text: string): unknown {
  let value = parse(text);
  if (value !== undefined) return value;

  const cuts: [end: number, closers: string][] = [];
  let closers = "";
  for (const { 0: token, 1: closingQuote, index } of text.matchAll(TOKEN)) {
    if (token === "{" || token === "[") closers = (token === "{" ? "}" : "]") + closers;
    else if (token === "}" || token === "]") closers = closers.slice(1);
    if (closingQuote !== "") cuts.push([index + token.length, closers]);
  }
  for (const [end, closing] of cuts.slice(-ATTEMPTS).reverse()) value ??= parse(text.slice(0, end) + closing);
  return value;
}
