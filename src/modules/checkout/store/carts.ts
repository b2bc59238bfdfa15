import { type CartLine, isLater, lineKey, withQuantity } from "./line";

export type TenantCart = {
  /** Each product once, in the order added. */
  productIds: string[];
  lines: CartLine[];
  removed: CartLine[];
};

/** By the shop's slug. It has no prototype, so that `constructor` and `__proto__` are ordinary keys. */
export type TenantCarts = Record<string, TenantCart>;

export const NO_CARTS: TenantCarts = Object.create(null);
const NO_LINES: CartLine[] = [];

export function linesAt(carts: TenantCarts, shop: string): CartLine[] {
  return carts[shop]?.lines ?? NO_LINES;
}

export function allLines(carts: TenantCarts): CartLine[] {
  return Object.values(carts).flatMap((cart) => cart.lines);
}

/** Lines and tombstones: all that a replica knows, of one shop or of every shop. */
export function recordsOf(carts: TenantCarts, shop?: string): CartLine[] {
  const shops = shop === undefined ? Object.keys(carts) : [shop];
  return shops.flatMap((slug) => [...linesAt(carts, slug), ...(carts[slug]?.removed ?? [])]);
}

export function byKey(lines: CartLine[]): Map<string, CartLine> {
  return new Map(lines.map((line) => [lineKey(line), line]));
}

export function countItems(lines: CartLine[]): number {
  return lines.reduce((count, line) => count + line.quantity, 0);
}

/** Those of `records` that would change `carts`. */
export function newsFor(carts: TenantCarts, records: CartLine[]): CartLine[] {
  const known = byKey(recordsOf(carts));
  return records.filter((record) => isLater(record, known.get(lineKey(record))));
}

function toCart(records: CartLine[]): TenantCart {
  records.sort((a, b) => a.added - b.added || (lineKey(a) < lineKey(b) ? -1 : 1));
  const lines = records.filter((line) => line.quantity > 0);
  return {
    productIds: [...new Set(lines.map((line) => line.productId))],
    lines,
    removed: records.filter((line) => line.quantity === 0),
  };
}

/**
 * The one merge, for tabs, devices and origins: each line keeps its later stamp. It is commutative, associative and
 * idempotent, and knows no limit. Whatever does not change keeps its identity, so selectors see no change either.
 */
export function merge(carts: TenantCarts, records: CartLine[]): TenantCarts {
  const shops = new Map<string, Map<string, CartLine>>();
  const changed = new Set<string>();
  for (const record of records) {
    const known = shops.get(record.shop) ?? byKey(recordsOf(carts, record.shop));
    shops.set(record.shop, known);
    if (!isLater(record, known.get(lineKey(record)))) continue;
    known.set(lineKey(record), record);
    changed.add(record.shop);
  }
  if (changed.size === 0) return carts;

  const merged: TenantCarts = Object.assign(Object.create(null), carts);
  for (const [shop, known] of shops) if (changed.has(shop)) merged[shop] = toCart([...known.values()]);
  return merged;
}

/** A line that names no variant gives way to a line of the same product that does. */
export function foldTwins(carts: TenantCarts): TenantCarts {
  const lines = allLines(carts);
  const named = new Map(lines.filter((line) => line.variantId).map((line) => [line.productId, line]));
  const changes = lines.flatMap((line) => {
    const twin = line.variantId ? undefined : named.get(line.productId);
    if (twin?.shop !== line.shop) return [];
    return [withQuantity(line, 0), line.quantity > twin.quantity ? withQuantity(twin, line.quantity) : twin];
  });
  return merge(carts, changes);
}
