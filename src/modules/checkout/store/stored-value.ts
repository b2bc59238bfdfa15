import { MAX_LINE_QUANTITY } from "@/lib/limits";
import type { CartCopy, OwnedCarts } from "./copy";
import { type CartLine, isId, MAX_STAMP } from "./line";
import { salvageJson } from "./salvage-json";

export const STORAGE_KEY: string = "funroad-cart";
export const STORAGE_VERSION: number = 1;

function membersOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" ? { ...value } : {};
}

function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function wholeNumber(value: unknown, max: number): number | undefined {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= max
    ? value
    : undefined;
}

function readLines(shop: string, values: unknown): CartLine[] {
  return itemsOf(values).flatMap((value) => {
    const { productId, variantId, quantity, added, stamp } = membersOf(value);
    if (!isId(productId)) return [];
    return {
      shop,
      productId,
      ...(isId(variantId) && { variantId }),
      quantity: wholeNumber(quantity, MAX_LINE_QUANTITY) || 1,
      added: wholeNumber(added, MAX_STAMP) ?? 0,
      stamp: wholeNumber(stamp, MAX_STAMP) ?? 0,
    };
  });
}

function readShop(shop: string, value: unknown, now: number): CartLine[] {
  const cart = membersOf(value);
  const lines = readLines(shop, cart.lines);
  const removed = readLines(shop, cart.removed).map((line) => ({ ...line, quantity: 0 }));

  // An ID alone is all that version 0 has, and counts as added now. Beside damaged lines it is only what is left of
  // one, and gives way to any whole record of that line.
  const stamp = lines.length > 0 ? 0 : now;
  const known = new Set(lines.map((line) => line.productId));
  const last = lines.at(-1)?.added ?? 0;
  const bare = [...new Set(itemsOf(cart.productIds))]
    .filter(isId)
    .filter((productId) => !known.has(productId))
    .map((productId, index) => ({ shop, productId, quantity: 1, added: last + index + 1, stamp }));
  return [...lines, ...removed, ...bare];
}

/** Reads whatever can be read, of any version up to this one. A newer version gives `undefined`. */
export function readStoredValue(text: string, now: number): CartCopy | undefined {
  const { version, state } = membersOf(salvageJson(text));
  if (Number(version) > STORAGE_VERSION) return undefined;

  const { epoch, accountId, tenantCarts } = membersOf(state);
  return {
    epoch: wholeNumber(epoch, MAX_STAMP),
    accountId: isId(accountId) ? accountId : null,
    records: Object.entries(membersOf(tenantCarts)).flatMap(([shop, cart]) =>
      isId(shop) ? readShop(shop, cart, now) : [],
    ),
  };
}

function storedLine({ productId, variantId, quantity, added, stamp }: CartLine): object {
  return { productId, variantId, quantity, added, stamp };
}

/** Equal carts give equal text. The version and the owner come first, so that a value cut short still has them. */
export function toStoredValue({ epoch, accountId, tenantCarts }: OwnedCarts): string {
  const shops = Object.entries(tenantCarts)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([shop, { productIds, lines, removed }]) => [
      shop,
      { productIds, lines: lines.map(storedLine), removed: removed.map(storedLine) },
    ]);
  const state = { epoch, accountId, tenantCarts: Object.fromEntries(shops) };
  return JSON.stringify({ version: STORAGE_VERSION, state });
}
