import { and, eq } from "drizzle-orm";
import type { Database } from "@/lib/db/client";
import { notFoundError } from "@/lib/errors";
import type { ProductStatus } from "../product";
import { products } from "../schema";

export async function statusOf(database: Database, tenantId: string, id: string): Promise<ProductStatus> {
  const [product] = await database
    .select({ status: products.status })
    .from(products)
    .where(and(eq(products.id, id), eq(products.tenantId, tenantId)));
  if (!product) throw notFoundError("product");
  return product.status;
}
