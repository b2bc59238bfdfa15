/** What the buyer wants of one variant. With a quantity of 0 it is the tombstone of a removed line. */
export type CartLine = {
  /** The shop's slug. */
  shop: string;
  productId: string;
  /** May be left out where the product has one variant. */
  variantId?: string;
  quantity: number;
  /** Orders a shop's lines, and tells this line from one that was added again later. */
  added: number;
  /** When it last changed. Of two versions of a line, the later stamp wins. */
  stamp: number;
};

export type LineId = Pick<CartLine, "shop" | "productId" | "variantId">;

export const MAX_STAMP: number = 2 ** 52;
export const TOMBSTONE_DAYS: number = 90;

export function isId(value: unknown): value is string {
  return typeof value === "string" && value.length <= 64 && /^(?!\s)\P{C}+$/u.test(value);
}

export function lineKey({ shop, productId, variantId = "" }: LineId): string {
  return `${shop}\n${productId}\n${variantId}`;
}

/** A total order, so that every replica picks the same winner. At equal stamps a removal loses. */
export function isLater(line: CartLine, other: CartLine | undefined): boolean {
  return (
    !other || (line.stamp - other.stamp || line.quantity - other.quantity || line.added - other.added) > 0
  );
}

/**
 * A tick of the line's hybrid logical clock: the time in milliseconds, or one past the last stamp seen where the
 * clock lags. Each line has its own, so one device's wrong clock does not spread to the lines that it never touched.
 */
export function withQuantity(line: CartLine, quantity: number, now = 0): CartLine {
  return { ...line, quantity, stamp: Math.max(now, line.stamp + 1) };
}
