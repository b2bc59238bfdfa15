import { eq } from "drizzle-orm";
import { type Transaction, transaction } from "@/lib/db/transaction";
import { notFoundError } from "@/lib/errors";
import { products } from "@/modules/products/schema";
import { setRating } from "@/modules/products/server/standing";
import { type Spread, totalsOf } from "../review";
import { countStars } from "./read-reviews";

/** Changes a product's reviews under its lock, then counts them anew, so the rating in lists cannot drift. */
export function changeReviews(
  productId: string,
  change: (tx: Transaction, tenantId: string) => Promise<unknown>,
): Promise<Spread> {
  return transaction(async (tx) => {
    const [product] = await tx
      .select({ tenantId: products.tenantId })
      .from(products)
      .where(eq(products.id, productId))
      .for("no key update");
    if (!product) throw notFoundError("product");

    await change(tx, product.tenantId);

    const spread = await countStars(productId, tx);
    const { count, stars } = totalsOf(spread);
    await setRating(tx, productId, count, stars);
    return spread;
  });
}
