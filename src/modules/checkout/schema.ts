import { sql } from "drizzle-orm";
import { bigint, check, index, integer, jsonb, pgTable, primaryKey, timestamp } from "drizzle-orm/pg-core";
import { identifier } from "@/lib/db/columns";
import { users } from "@/modules/auth/schema";
import { orders } from "@/modules/orders/schema";
import type { CartLine } from "./store/line";

/** The server's copy of one buyer's carts. */
export const carts = pgTable(
  "carts",
  {
    id: identifier().primaryKey(),
    userId: identifier()
      .unique()
      .references(() => users.id, { onDelete: "cascade" }),
    /** The hash of a guest's cookie. */
    guestKey: identifier().unique(),
    usedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  () => [check("carts_holder", sql`(user_id is null) <> (guest_key is null)`)],
);

/** No foreign keys to the catalogue: a line whose product is gone stays, so that the buyer can be told. */
export const cartLines = pgTable(
  "cart_lines",
  {
    cartId: identifier()
      .notNull()
      .references(() => carts.id, { onDelete: "cascade" }),
    shop: identifier().notNull(),
    productId: identifier().notNull(),
    /** Empty where the line names none. */
    variantId: identifier().notNull(),
    /** 0 for a tombstone. */
    quantity: integer().notNull(),
    added: bigint({ mode: "number" }).notNull(),
    stamp: bigint({ mode: "number" }).notNull(),
    /** By the server's clock, since a stamp comes from a device's. */
    writtenAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.cartId, table.shop, table.productId, table.variantId] }),
    index("cart_lines_tombstones_index").on(table.writtenAt).where(sql`quantity = 0`),
    check("cart_lines_quantity", sql`${table.quantity} >= 0`),
  ],
);

/** The lines that a cart on a shop's own domain last took to checkout, and the marketplace's cart that got them. */
export const cartHandOvers = pgTable(
  "cart_hand_overs",
  {
    sourceId: identifier()
      .primaryKey()
      .references(() => carts.id, { onDelete: "cascade" }),
    targetId: identifier()
      .notNull()
      .references(() => carts.id, { onDelete: "cascade" }),
    lines: jsonb().$type<CartLine[]>().notNull(),
    expiresAt: timestamp({ withTimezone: true }).notNull(),
  },
  (table) => [index().on(table.targetId)],
);

/** The lines that an order took from a cart, as they were then. They leave the cart once the order is paid. */
export const cartCheckouts = pgTable(
  "cart_checkouts",
  {
    orderId: identifier()
      .primaryKey()
      .references(() => orders.id, { onDelete: "cascade" }),
    cartId: identifier()
      .notNull()
      .references(() => carts.id, { onDelete: "cascade" }),
    lines: jsonb().$type<CartLine[]>().notNull(),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index().on(table.cartId)],
);
