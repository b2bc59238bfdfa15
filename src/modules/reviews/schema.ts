import { sql } from "drizzle-orm";
import { check, index, pgTable, smallint, text, timestamp, unique } from "drizzle-orm/pg-core";
import { identifier } from "@/lib/db/columns";
import { users } from "@/modules/auth/schema";
import { products } from "@/modules/products/schema";
import { tenants } from "@/modules/tenants/schema";

export const reviews = pgTable(
  "reviews",
  {
    id: identifier().primaryKey(),
    productId: identifier()
      .notNull()
      .references(() => products.id, { onDelete: "cascade" }),
    tenantId: identifier()
      .notNull()
      .references(() => tenants.id),
    /** Empty once the author has deleted their account. The review stays, without a name. */
    userId: identifier().references(() => users.id, { onDelete: "set null" }),
    rating: smallint().notNull(),
    text: text().notNull(),
    reply: text(),
    /** Set by an operator. A hidden review is neither shown nor counted. */
    hiddenAt: timestamp({ withTimezone: true }),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    unique("reviews_author_unique").on(table.userId, table.productId),
    index().on(table.productId, table.id),
    index().on(table.tenantId, table.id),
    check("reviews_rating", sql`${table.rating} between 1 and 5`),
  ],
);
