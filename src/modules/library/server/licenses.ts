import { randomBytes } from "node:crypto";
import { and, eq, inArray, isNotNull, or, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { orderLines, sales } from "@/modules/orders/schema";
import { products } from "@/modules/products/schema";
import { licenseKeys } from "../schema";
import { GIVES_ACCESS } from "./access";

export type LicenseCheck = { valid: boolean; uses: number };

function newKey(): string {
  return Array.from({ length: 4 }, () => randomBytes(4).toString("hex").toUpperCase()).join("-");
}

/** Keys by order line. A key is made when it is first asked for, which keeps the work out of checkout. */
export async function licenseKeysOf(lineIds: string[]): Promise<Map<string, string>> {
  const lines = await db()
    .select({ lineId: orderLines.id, key: licenseKeys.key })
    .from(orderLines)
    .innerJoin(sales, eq(sales.id, orderLines.saleId))
    .innerJoin(products, eq(products.id, orderLines.productId))
    .leftJoin(licenseKeys, eq(licenseKeys.lineId, orderLines.id))
    .where(
      and(
        inArray(orderLines.id, lineIds),
        GIVES_ACCESS,
        or(eq(orderLines.licensed, true), eq(products.licenseKeys, true), isNotNull(licenseKeys.key)),
      ),
    )
    .orderBy(orderLines.id);

  const keys = new Map(lines.flatMap(({ lineId, key }) => (key ? [[lineId, key]] : [])));
  const missing = lines.filter(({ key }) => !key).map(({ lineId }) => ({ lineId, key: newKey() }));
  if (missing.length === 0) return keys;

  // When two requests race, the update that changes nothing returns the winner's key.
  const issued = await db()
    .insert(licenseKeys)
    .values(missing)
    .onConflictDoUpdate({ target: licenseKeys.lineId, set: { key: sql`${licenseKeys.key}` } })
    .returning();
  for (const { lineId, key } of issued) keys.set(lineId, key);
  return keys;
}

/** A key that is unknown, another product's or refunded is not valid, and nothing more is said of it. */
export async function verifyLicense(
  productId: string,
  key: string,
  countUse: boolean = true,
): Promise<LicenseCheck> {
  const [license] = await db()
    .update(licenseKeys)
    .set({ uses: sql`${licenseKeys.uses} + ${countUse ? 1 : 0}` })
    .from(orderLines)
    .innerJoin(sales, eq(sales.id, orderLines.saleId))
    .where(
      and(
        eq(licenseKeys.key, key.trim().toUpperCase()),
        eq(orderLines.id, licenseKeys.lineId),
        eq(orderLines.productId, productId),
        GIVES_ACCESS,
      ),
    )
    .returning({ uses: licenseKeys.uses });
  return { valid: license !== undefined, uses: license?.uses ?? 0 };
}
