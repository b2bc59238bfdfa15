import { sql } from "drizzle-orm";
import { bigint, boolean, date, index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { identifier } from "@/lib/db/columns";
import { products } from "@/modules/products/schema";

/**
 * The ledger summed by shop and UTC day. A trigger adds a row for each write to the ledger, so that payments never
 * wait for each other here, and a job folds a day's rows into one. Readers add up whatever rows there are.
 */
export const shopDays = pgTable(
  "shop_days",
  {
    tenantId: identifier().notNull(),
    currency: text().notNull(),
    day: date().notNull(),
    sales: integer().notNull(),
    revenue: bigint({ mode: "number" }).notNull(),
    /** Through refunds and disputes. */
    refunded: bigint({ mode: "number" }).notNull(),
    fees: bigint({ mode: "number" }).notNull(),
    paidOut: bigint({ mode: "number" }).notNull(),
    folded: boolean().notNull().default(false),
  },
  (table) => [
    index().on(table.tenantId, table.day),
    index("shop_days_unfolded_index").on(table.day).where(sql`not folded`),
  ],
);

/** Lets an editor that got no answer ask whether its save arrived, so that it never adds the same stock twice. */
export const lastSaves = pgTable(
  "last_saves",
  {
    productId: identifier()
      .primaryKey()
      .references(() => products.id, { onDelete: "cascade" }),
    saveId: identifier().notNull(),
  },
  (table) => [index().on(table.saveId)],
);
