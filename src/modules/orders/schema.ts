import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  check,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  timestamp,
  unique,
  uniqueIndex,
} from "drizzle-orm/pg-core";
import { identifier } from "@/lib/db/columns";
import { users } from "@/modules/auth/schema";
import { discountCodes } from "@/modules/discounts/schema";
import { PRODUCT_KINDS } from "@/modules/products/product";
import { products, variants } from "@/modules/products/schema";
import { tenants } from "@/modules/tenants/schema";
import { LEDGER_ACCOUNTS, LEDGER_KINDS } from "./ledger";
import { ORDER_STATUSES, REFUND_SOURCES, REFUND_STATUSES, type ShippingAddress } from "./order";

export const orders = pgTable(
  "orders",
  {
    id: identifier().primaryKey(),
    /** Whoever has it may see the receipt and download what was bought. */
    token: text().notNull(),
    status: text({ enum: ORDER_STATUSES }).notNull().default("pending"),
    /** Empty once the buyer has had their data erased. */
    email: identifier().notNull(),
    userId: identifier().references(() => users.id, { onDelete: "set null" }),
    currency: text().notNull(),
    total: integer().notNull(),
    shippingAddress: jsonb().$type<ShippingAddress>(),
    /** The other site that the buyer came from, which the receipt offers the way back to. */
    returnUrl: text(),
    cancelUrl: text(),
    cartId: identifier(),
    idempotencyKey: identifier(),
    /** Tells a repeated request from a different one. */
    requestHash: text(),
    sessionId: identifier(),
    paymentUrl: text(),
    chargeId: identifier(),
    /** Set when the buyer has finished paying by a method that takes days to succeed or fail. */
    processingAt: timestamp({ withTimezone: true }),
    paidAt: timestamp({ withTimezone: true }),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    index().on(table.email),
    index().on(table.userId).where(sql`user_id is not null`),
    index("orders_pending_index").on(table.id).where(sql`status = 'pending'`),
    index().on(table.cartId).where(sql`cart_id is not null`),
    uniqueIndex("orders_open_cart_unique")
      .on(table.cartId)
      .where(sql`cart_id is not null and status = 'pending' and processing_at is null`),
    uniqueIndex().on(table.idempotencyKey).where(sql`idempotency_key is not null`),
    uniqueIndex().on(table.chargeId).where(sql`charge_id is not null`),
    check("orders_paid", sql`(paid_at is not null) = (status in ('paid', 'refunded'))`),
  ],
);

/** One shop's part of an order. It counts as a sale once `paidAt` is set. */
export const sales = pgTable(
  "sales",
  {
    id: identifier().primaryKey(),
    orderId: identifier()
      .notNull()
      .references(() => orders.id),
    tenantId: identifier()
      .notNull()
      .references(() => tenants.id),
    currency: text().notNull(),
    subtotal: integer().notNull(),
    discount: integer().notNull(),
    shipping: integer().notNull(),
    total: integer().notNull(),
    /** The fee and the payout as they were at the sale. Refunds change the ledger, not these. */
    fee: integer().notNull(),
    payout: integer().notNull(),
    refunded: integer().notNull().default(0),
    /** Taken back by disputes that are open or lost. */
    disputed: integer().notNull().default(0),
    discountCodeId: identifier().references(() => discountCodes.id),
    discountCode: text(),
    needsShipping: boolean().notNull(),
    trackingNumber: text(),
    /** Whether its units have reached the best-selling sort. */
    ranked: boolean().notNull().default(false),
    paidAt: timestamp({ withTimezone: true }),
    shippedAt: timestamp({ withTimezone: true }),
    restockedAt: timestamp({ withTimezone: true }),
    /** Set while refunds and lost disputes cover the whole sale. The buyer then has no access. */
    revokedAt: timestamp({ withTimezone: true }),
  },
  (table) => [
    index().on(table.orderId),
    index().on(table.tenantId, table.paidAt, table.id).where(sql`paid_at is not null`),
    index("sales_to_ship_index")
      .on(table.tenantId, table.paidAt, table.id)
      .where(sql`paid_at is not null and needs_shipping and shipped_at is null and revoked_at is null`),
    index("sales_unranked_index").on(table.id).where(sql`paid_at is not null and not ranked`),
    check("sales_total", sql`total = subtotal - discount + shipping and discount between 0 and subtotal`),
    check("sales_split", sql`total = fee + payout and fee >= 0 and payout >= 0`),
    check("sales_refunded", sql`refunded >= 0 and disputed >= 0 and refunded + disputed <= total`),
  ],
);

export const orderLines = pgTable(
  "order_lines",
  {
    id: identifier().primaryKey(),
    saleId: identifier()
      .notNull()
      .references(() => sales.id),
    productId: identifier()
      .notNull()
      .references(() => products.id),
    variantId: identifier()
      .notNull()
      .references(() => variants.id),
    name: text().notNull(),
    /** Null for a variant that its seller did not name. */
    variantName: text(),
    kind: text({ enum: PRODUCT_KINDS }).notNull(),
    unitPrice: integer().notNull(),
    quantity: integer().notNull(),
    discount: integer().notNull(),
    total: integer().notNull(),
    /** Whether its units were taken out of a counted stock, which a seller can switch on and off. */
    fromStock: boolean().notNull(),
    /** Whether its product promised a licence key when it was ordered. */
    licensed: boolean().notNull().default(false),
  },
  (table) => [
    index().on(table.saleId),
    index().on(table.productId),
    check("order_lines_total", sql`quantity > 0 and total = unit_price::bigint * quantity - discount`),
  ],
);

/** Money that goes back to a buyer. A refund or dispute that covers several shops has a row for each sale. */
export const refunds = pgTable(
  "refunds",
  {
    id: identifier().primaryKey(),
    saleId: identifier()
      .notNull()
      .references(() => sales.id),
    source: text({ enum: REFUND_SOURCES }).notNull(),
    status: text({ enum: REFUND_STATUSES }).notNull(),
    amount: integer().notNull(),
    /** What a dispute took beyond what was left of the order. The marketplace bears it. */
    excess: integer().notNull().default(0),
    restock: boolean().notNull().default(false),
    idempotencyKey: text(),
    stripeId: identifier(),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    index().on(table.saleId),
    unique().on(table.stripeId, table.saleId),
    check("refunds_amount", sql`amount >= 0 and excess >= 0 and amount + excess > 0`),
  ],
);

/** Written before Stripe is asked, so that after a crash the same request is made again and no other. */
export const transfers = pgTable(
  "transfers",
  {
    saleId: identifier()
      .notNull()
      .references(() => sales.id),
    /** Counts from 1 in each sale. Of two workers that plan the same step, the key lets one through. */
    step: integer().notNull(),
    status: text({ enum: ["planned", "done", "refused"] }).notNull(),
    /** Negative for a reversal. */
    amount: integer().notNull(),
    /** Stripe's ID of the seller's account, or for a reversal of the transfer that it takes from. */
    target: text().notNull(),
    stripeId: text(),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.saleId, table.step] }),
    check("transfers_amount", sql`amount <> 0`),
  ],
);

/** The rows that share a sale, kind and reference are one entry. Triggers keep it balanced and unchanged. */
export const ledger = pgTable(
  "ledger",
  {
    saleId: identifier()
      .notNull()
      .references(() => sales.id),
    kind: text({ enum: LEDGER_KINDS }).notNull(),
    /** The refund's ID (with a suffix for a correction) or the transfer's step; empty for the sale itself. */
    reference: identifier().notNull(),
    account: text({ enum: LEDGER_ACCOUNTS }).notNull(),
    amount: bigint({ mode: "number" }).notNull(),
    tenantId: identifier().notNull(),
    currency: text().notNull(),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.saleId, table.kind, table.reference, table.account] }),
    index().on(table.tenantId, table.createdAt),
  ],
);

export type Order = typeof orders.$inferSelect;
export type Sale = typeof sales.$inferSelect;
export type OrderLine = typeof orderLines.$inferSelect;
export type Refund = typeof refunds.$inferSelect;
export type Transfer = typeof transfers.$inferSelect;
