import { type SQL, sql } from "drizzle-orm";
import { type Sale, sales } from "@/modules/orders/schema";

/** A sale opens its files and keys from payment until it is refunded in full. */
export function givesAccess(sale: Pick<Sale, "paidAt" | "revokedAt">): boolean {
  return sale.paidAt !== null && sale.revokedAt === null;
}

export const GIVES_ACCESS: SQL = sql`(${sales.paidAt} is not null and ${sales.revokedAt} is null)`;
