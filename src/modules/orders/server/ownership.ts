import { and, eq, inArray, isNotNull, isNull, type SQL, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import type { Viewer } from "@/modules/auth/viewer";
import { orderLines, orders, sales } from "../schema";

export type Buyer = Pick<Viewer, "id" | "email" | "emailVerified">;

/** A condition on `orders`. A guest's order joins the account with its address once that is verified. */
export function ownedBy(buyer: Buyer): SQL {
  const placed = eq(orders.userId, buyer.id);
  if (!buyer.emailVerified) return placed;
  return sql`(${placed} or (${isNull(orders.userId)} and ${eq(orders.email, buyer.email.toLowerCase())}))`;
}

/** Which of these products the buyer has paid for and not had refunded, and in which variants. */
export function ownedVariants(
  buyer: Buyer,
  productIds: string[],
): Promise<{ productId: string; variantId: string }[]> {
  return db()
    .selectDistinct({ productId: orderLines.productId, variantId: orderLines.variantId })
    .from(orders)
    .innerJoin(sales, eq(sales.orderId, orders.id))
    .innerJoin(orderLines, eq(orderLines.saleId, sales.id))
    .where(
      and(
        ownedBy(buyer),
        isNotNull(sales.paidAt),
        isNull(sales.revokedAt),
        inArray(orderLines.productId, productIds),
      ),
    );
}

export async function ownedProductIds(
  buyer: Buyer | null | undefined,
  productIds: string[],
): Promise<Set<string>> {
  return new Set((buyer ? await ownedVariants(buyer, productIds) : []).map((line) => line.productId));
}
