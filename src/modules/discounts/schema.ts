import { sql } from "drizzle-orm";
import { check, index, integer, pgTable, text, timestamp, uniqueIndex } from "drizzle-orm/pg-core";
import { identifier } from "@/lib/db/columns";
import { tenants } from "@/modules/tenants/schema";

export const discountCodes = pgTable(
  "discount_codes",
  {
    id: identifier().primaryKey(),
    tenantId: identifier()
      .notNull()
      .references(() => tenants.id),
    /** As `normalizeCode` writes it. */
    code: identifier().notNull(),
    percentOff: integer(),
    /** Taken once off the products that the code covers, not off each of them. */
    amountOff: integer(),
    /** Null for the whole shop. */
    productIds: text().array(),
    startsAt: timestamp({ withTimezone: true }),
    endsAt: timestamp({ withTimezone: true }),
    maxUses: integer(),
    /** Paid orders and open checkouts. */
    uses: integer().notNull().default(0),
    /** When the seller withdrew it, which frees its name. */
    endedAt: timestamp({ withTimezone: true }),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    index().on(table.tenantId, table.id),
    uniqueIndex("discount_codes_code_unique").on(table.code, table.tenantId).where(sql`ended_at is null`),
    check("discount_codes_value", sql`num_nonnulls(percent_off, amount_off) = 1`),
    check("discount_codes_range", sql`percent_off between 1 and 100 and amount_off > 0`),
    check("discount_codes_uses", sql`uses >= 0 and uses <= max_uses`),
  ],
);

export type DiscountCode = typeof discountCodes.$inferSelect;
