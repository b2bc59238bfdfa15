import { MAX_CART_LINES, MAX_CART_SHOPS } from "@/lib/limits";
import type { LineRequest, Quote, QuoteLine, ShopQuote } from "./quote";
import { linesAt, type TenantCarts } from "./store/carts";
import { type CartLine, lineKey } from "./store/line";

export type QuoteRequest = { lines: LineRequest[]; discountCodes: string[] };

/** A quote, with the lines and codes that it answers. */
export type QuotedCart = { lines: CartLine[]; codes: string[]; quote: Quote };

export type CartRow = { line: CartLine; quoted: QuoteLine | undefined };
export type ShopGroup = { shop: string; quoted: ShopQuote | undefined; rows: CartRow[] };

/** One shop's lines, or every shop's in an order that no change disturbs. */
export function shownLines(carts: TenantCarts, shop?: string): CartLine[] {
  return (shop === undefined ? Object.keys(carts).sort() : [shop]).flatMap((slug) => linesAt(carts, slug));
}

/** Merged carts can hold more than one payment covers. The rest waits for the next. */
export function withinLimits(lines: CartLine[]): CartLine[] {
  const shops = new Set([...new Set(lines.map((line) => line.shop))].slice(0, MAX_CART_SHOPS));
  return lines.filter((line) => shops.has(line.shop)).slice(0, MAX_CART_LINES);
}

export function quoteRequest(lines: CartLine[], discountCodes: string[]): QuoteRequest {
  return {
    lines: lines.map(({ productId, variantId, quantity }) => ({ productId, variantId, quantity })),
    discountCodes,
  };
}

function answersOf(quoted: QuotedCart | undefined): Map<string, QuoteLine> {
  const answers = new Map<string, QuoteLine>();
  for (const answer of quoted?.quote.lines ?? []) {
    for (const index of answer.requestIndexes) {
      const line = quoted?.lines[index];
      if (line) answers.set(lineKey(line), answer);
    }
  }
  return answers;
}

/** The quote may be older than the lines: a line that it does not know has no answer yet. */
export function groupByShop(lines: CartLine[], quoted: QuotedCart | undefined): ShopGroup[] {
  const answers = answersOf(quoted);
  return [...new Set(lines.map((line) => line.shop))].map((shop) => ({
    shop,
    quoted: quoted?.quote.shops.find((each) => each.shop === shop),
    rows: lines
      .filter((line) => line.shop === shop)
      .map((line) => ({ line, quoted: answers.get(lineKey(line)) })),
  }));
}

export function linesToPay(lines: CartLine[], quoted: QuotedCart): CartLine[] {
  const answers = answersOf(quoted);
  return lines.filter((line) => answers.get(lineKey(line))?.problem === null);
}

export function codeProblem(quote: Quote, code: string): string | undefined {
  return quote.problems.find((problem) => "discountCode" in problem && problem.discountCode === code)
    ?.message;
}
