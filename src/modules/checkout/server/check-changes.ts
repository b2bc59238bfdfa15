import type { Database } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { MAX_CART_LINES } from "@/lib/limits";
import type { ProductKind } from "@/modules/products/product";
import { allLines, byKey, merge, newsFor, type TenantCarts } from "../store/carts";
import { type CartLine, lineKey, withQuantity } from "../store/line";

/** Merged carts may pass the buyer's limit and lose nothing. This one only bounds what the server stores. */
export const MAX_STORED_LINES: number = 4 * MAX_CART_LINES;

type Offer = { productId: string; variantId: string; name: string; kind: ProductKind; units: number | null };
type Undoing = { line: CartLine; quantity: number; reason: string };

// Units in open checkouts count, since one of those may be this buyer's.
const selectOffers: Statement<Offer> = prepared(`
  select p.id as "productId", v.id as "variantId", p.name, p.kind, v.stock + v.reserved as units
  from products p join variants v on v.product_id = p.id and v.archived_at is null
  where p.id = any($1) and p.status = 'published' and p.hidden_at is null`);

function checkProduct(lines: CartLine[], offers: Offer[], stored: Map<string, CartLine>): Undoing[] {
  const [product] = offers;
  if (product?.kind === "digital") {
    const reason = `“${product.name}” is a download, so your cart holds it once.`;
    return lines
      .toSorted((a, b) => b.stamp - a.stamp)
      .map((line, index) => ({ line, quantity: index === 0 ? 1 : 0, reason }))
      .filter(({ line, quantity }) => line.quantity !== quantity);
  }

  return lines.flatMap((line) => {
    const offer = offers.find((each) =>
      line.variantId ? each.variantId === line.variantId : offers.length === 1,
    );
    const before = stored.get(lineKey(line))?.quantity;
    if (!before || !offer || offer.units === null || line.quantity <= Math.max(before, offer.units))
      return [];
    const left =
      offer.units === 0 ? `“${offer.name}” is sold out` : `Only ${offer.units} of “${offer.name}” left`;
    return { line, quantity: before, reason: `${left}, so the quantity is back at ${before}.` };
  });
}

/**
 * Undoes the changes that cannot stand, and says why. A new line that cannot be bought is not among them: it stays,
 * and its quote gives the reason.
 */
export async function checkChanges(
  database: Database,
  stored: TenantCarts,
  next: TenantCarts,
): Promise<{ checked: TenantCarts; refusals: string[] }> {
  const before = byKey(allLines(stored));
  const changed = newsFor(stored, allLines(next));
  const byProduct = Map.groupBy(allLines(next), (line) => line.productId);

  const doubtful = changed.filter((line) => line.quantity > 1 || byProduct.get(line.productId)?.length !== 1);
  const ids = doubtful.map((line) => line.productId);
  const offers = Map.groupBy(
    ids.length > 0 ? await selectOffers(database, [ids]) : [],
    (row) => row.productId,
  );
  const undoings = [...offers].flatMap(([id, rows]) => checkProduct(byProduct.get(id) ?? [], rows, before));

  const excess = allLines(next).length - MAX_STORED_LINES;
  if (excess > 0) {
    const reason = `Your carts hold at most ${MAX_CART_LINES} different items, so the newest were not added.`;
    const added = changed.filter((line) => !before.has(lineKey(line))).sort((a, b) => a.added - b.added);
    undoings.push(...added.slice(-excess).map((line) => ({ line, quantity: 0, reason })));
  }

  return {
    checked: merge(
      next,
      undoings.map(({ line, quantity }) => withQuantity(line, quantity)),
    ),
    refusals: [...new Set(undoings.map(({ reason }) => reason))],
  };
}
