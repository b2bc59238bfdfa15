import { and, eq, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { products } from "../schema";

/** The names of a shop's own products, by ID. */
export async function productNames(tenantId: string, ids: string[]): Promise<Map<string, string>> {
  const rows = await db()
    .select({ id: products.id, name: products.name })
    .from(products)
    .where(and(eq(products.tenantId, tenantId), sql`${products.id} = any(${sql.param(ids)})`));
  return new Map(rows.map(({ id, name }) => [id, name]));
}
