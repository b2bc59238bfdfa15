import { MAX_CART_LINES, MAX_CART_SHOPS, MAX_LINE_QUANTITY } from "@/lib/limits";
import { allLines, byKey, linesAt, merge, recordsOf, type TenantCarts } from "./carts";
import { type CartLine, isId, type LineId, lineKey, withQuantity } from "./line";

export type Refusal = {
  code: "invalid_id" | "invalid_quantity" | "quantity_limit" | "line_limit" | "shop_limit";
  message: string;
};

/** The records to merge, or why nothing may change. */
export type Edit = CartLine[] | Refusal;

/** An ID without a variant stands for any line of its product, and a line without one for any variant. */
export function linesMatching(carts: TenantCarts, { shop, productId, variantId }: LineId): CartLine[] {
  return linesAt(carts, shop).filter(
    (line) => line.productId === productId && (!variantId || !line.variantId || line.variantId === variantId),
  );
}

function refuseQuantity(quantity: number): Refusal {
  return Number.isInteger(quantity) && quantity > 0
    ? { code: "quantity_limit", message: `A cart holds at most ${MAX_LINE_QUANTITY} of one item.` }
    : { code: "invalid_quantity", message: `A quantity is a whole number from 1 to ${MAX_LINE_QUANTITY}.` };
}

function refuseNewLine(carts: TenantCarts, shop: string): Refusal | undefined {
  const lines = allLines(carts);
  if (lines.length >= MAX_CART_LINES) {
    return {
      code: "line_limit",
      message: `Your carts hold at most ${MAX_CART_LINES} different items. Pay for some or remove some first.`,
    };
  }
  const shops = new Set(lines.map((line) => line.shop));
  if (shops.size >= MAX_CART_SHOPS && !shops.has(shop)) {
    return {
      code: "shop_limit",
      message: `You can have carts at ${MAX_CART_SHOPS} shops at most. Pay for one or clear one first.`,
    };
  }
}

/** Without a quantity, adding what is already there changes nothing: a second click never doubles a line. */
export function addLine(carts: TenantCarts, id: LineId, quantity: number | undefined, now: number): Edit {
  const { shop, productId, variantId } = id;
  if (![shop, productId, variantId ?? productId].every(isId)) {
    return { code: "invalid_id", message: "This product cannot be added to a cart." };
  }
  if (quantity !== undefined && !(Number.isInteger(quantity) && quantity > 0))
    return refuseQuantity(quantity);

  const [line] = linesMatching(carts, id);
  const total = (line?.quantity ?? 0) + (quantity ?? (line ? 0 : 1));
  if (total > MAX_LINE_QUANTITY) return refuseQuantity(total);
  if (line && (line.variantId || !variantId)) return quantity ? [withQuantity(line, total, now)] : [];

  const refusal = line ? undefined : refuseNewLine(carts, shop);
  if (refusal) return refusal;

  const records = recordsOf(carts, shop);
  const added = line?.added ?? records.reduce((last, record) => Math.max(last, record.added + 1), now);
  const stamp = byKey(records).get(lineKey(id))?.stamp ?? 0;
  const fresh = withQuantity(
    { shop, productId, ...(variantId && { variantId }), quantity: 0, added, stamp },
    total,
    now,
  );
  return line ? [withQuantity(line, 0, now), fresh] : [fresh];
}

export function removeLines(lines: CartLine[], now: number): CartLine[] {
  return lines.map((line) => withQuantity(line, 0, now));
}

/** 0 or less removes. A line that is not in the cart stays out of it. */
export function setQuantity(carts: TenantCarts, id: LineId, quantity: number, now: number): Edit {
  if (!Number.isInteger(quantity) || quantity > MAX_LINE_QUANTITY) return refuseQuantity(quantity);
  const lines = linesMatching(carts, id);
  if (quantity <= 0) return removeLines(lines, now);
  return lines
    .slice(0, 1)
    .flatMap((line) => (line.quantity === quantity ? [] : withQuantity(line, quantity, now)));
}

/** Undo: gives lines the quantities and places that they had, as a new change. */
export function restoreLines(carts: TenantCarts, lines: CartLine[], now: number): CartLine[] {
  const current = byKey(recordsOf(merge(carts, lines)));
  return lines.map((line) =>
    withQuantity({ ...line, stamp: current.get(lineKey(line))?.stamp ?? 0 }, line.quantity, now),
  );
}
