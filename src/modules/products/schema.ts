import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  check,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  timestamp,
  unique,
} from "drizzle-orm/pg-core";
import { identifier, tsvector } from "@/lib/db/columns";
import { tenants } from "@/modules/tenants/schema";
import { PRODUCT_KINDS, PRODUCT_STATUSES, REFUND_POLICIES } from "./product";

export const products = pgTable(
  "products",
  {
    id: identifier().primaryKey(),
    tenantId: identifier()
      .notNull()
      .references(() => tenants.id),
    handle: identifier().notNull(),
    name: text().notNull(),
    kind: text({ enum: PRODUCT_KINDS }).notNull(),
    status: text({ enum: PRODUCT_STATUSES }).notNull(),
    /** Markdown. */
    description: text().notNull().default(""),
    /** A path from categories.ts, such as `design/icons`. */
    category: text(),
    tags: text().array().notNull().default([]),
    refundPolicy: text({ enum: REFUND_POLICIES }).notNull().default("30-days"),
    licenseKeys: boolean().notNull().default(false),
    /** Whether it has ever been on sale. Only then may a cart that holds it be told its name. */
    wasPublished: boolean().notNull().default(false),
    /** Set by an operator; the seller cannot undo it. */
    hiddenAt: timestamp({ withTimezone: true }),
    unitsSold: integer().notNull().default(0),
    ratingCount: integer().notNull().default(0),
    ratingSum: integer().notNull().default(0),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
    updatedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    unique("products_handle_unique").on(table.tenantId, table.handle),
    index("products_hidden_index").on(table.id).where(sql`hidden_at is not null`),
    index().on(table.tenantId, table.id),
    index().on(table.tenantId, table.status, table.id),
  ],
);

export const variants = pgTable(
  "variants",
  {
    id: identifier().primaryKey(),
    productId: identifier()
      .notNull()
      .references(() => products.id, { onDelete: "cascade" }),
    name: text().notNull(),
    sku: text(),
    price: integer().notNull(),
    /** What can still be bought, or null when it is not counted. */
    stock: integer(),
    /** Units taken out of `stock` by checkouts that are still open. */
    reserved: integer().notNull().default(0),
    position: integer().notNull(),
    /** A removed variant keeps its row, because orders and carts point at it. */
    archivedAt: timestamp({ withTimezone: true }),
  },
  (table) => [
    index().on(table.productId, table.position),
    check("variants_price", sql`${table.price} >= 0`),
    check("variants_stock", sql`${table.stock} >= 0`),
    check("variants_reserved", sql`${table.reserved} >= 0`),
  ],
);

export const productImages = pgTable(
  "product_images",
  {
    id: identifier().primaryKey(),
    productId: identifier()
      .notNull()
      .references(() => products.id, { onDelete: "cascade" }),
    key: text().notNull(),
    width: integer().notNull(),
    height: integer().notNull(),
    alt: text().notNull().default(""),
    /** Where an import fetched it, so that importing again does not double it. */
    sourceUrl: text(),
    position: integer().notNull(),
  },
  (table) => [index().on(table.productId, table.position)],
);

export const productFiles = pgTable(
  "product_files",
  {
    id: identifier().primaryKey(),
    productId: identifier()
      .notNull()
      .references(() => products.id, { onDelete: "cascade" }),
    key: text().notNull(),
    name: text().notNull(),
    size: bigint({ mode: "number" }).notNull(),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index().on(table.productId)],
);

/**
 * Derived from the tables above. A product on sale has a row for the whole marketplace, for its shop, and for each
 * of its categories and tags, so that any of those under any sort is one short walk along an index.
 */
export const listings = pgTable(
  "listings",
  {
    facet: identifier().notNull(),
    productId: identifier().notNull(),
    price: integer().notNull(),
    unitsSold: integer().notNull(),
    rating: integer().notNull(),
    /** See marks.ts. They end each sort's index, so that a search passes over most products there. */
    nameMarks: bigint({ mode: "number" }).notNull(),
    allMarks: bigint({ mode: "number" }).notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.facet, table.productId] }),
    ...Object.entries({ price: table.price, units_sold: table.unitsSold, rating: table.rating }).map(
      ([name, rank]) =>
        index(`listings_${name}_index`).on(
          table.facet,
          rank,
          table.productId,
          table.nameMarks,
          table.allMarks,
        ),
    ),
  ],
);

/** SQL for a number that grows by one with each 22% of price. The index of words can hold that, but no range. */
export function priceBand(price: string): string {
  return `floor(ln(${price} + 1) * 5)::int`;
}

/** The index of words is in two halves, by an ID's last character, because one core takes too long over common words. */
export const SEARCH_HALVES: string[] = ["right(product_id, 1) < 'g'", "right(product_id, 1) >= 'g'"];

/** Derived too: one row per product on sale, with the words that find it and what a search filters and sorts by. */
export const searchDocuments = pgTable(
  "search_documents",
  {
    productId: identifier()
      .primaryKey()
      .references(() => products.id),
    facets: text().array().notNull(),
    price: integer().notNull(),
    unitsSold: integer().notNull(),
    rating: integer().notNull(),
    nameWords: tsvector().notNull(),
    allWords: tsvector().notNull(),
  },
  (table) =>
    SEARCH_HALVES.map((half, number) =>
      index(`search_documents_${number}_index`)
        .using(
          "gin",
          table.nameWords,
          table.allWords,
          table.facets,
          sql.raw(`(array[${priceBand("price")}])`),
        )
        .where(sql.raw(half)),
    ),
);

/** Every word that has been indexed. Not unique, so that two imports never wait for each other. */
export const searchWords = pgTable("search_words", { word: identifier().notNull() }, (table) => [
  index().on(table.word),
  index("search_words_reversed_index").on(sql`reverse(${table.word})`),
]);

export type ProductRow = typeof products.$inferSelect;
export type VariantRow = typeof variants.$inferSelect;
export type ProductImageRow = typeof productImages.$inferSelect;
export type ProductFileRow = typeof productFiles.$inferSelect;
