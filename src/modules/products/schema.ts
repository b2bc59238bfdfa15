import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  check,
  index,
  integer,
  pgSequence,
  pgTable,
  primaryKey,
  text,
  timestamp,
  unique,
} from "drizzle-orm/pg-core";
import { bytea, identifier, tsvector } from "@/lib/db/columns";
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
    /** Its document's. */
    number: integer().notNull(),
    price: integer().notNull(),
    unitsSold: integer().notNull(),
    rating: integer().notNull(),
  },
  // The indexes end with what a list filters and sorts by, so that it passes over products without reading their rows.
  // The newest come through the primary key, whose rows lie nearly in its order.
  ({ facet, productId, number, price, unitsSold, rating }) => [
    primaryKey({ columns: [facet, productId] }),
    index("listings_units_sold_index").on(facet, unitsSold, productId, number, price),
    index("listings_rating_index").on(facet, rating, productId, number, price),
    index("listings_price_index").on(facet, price, productId, number, unitsSold, rating),
  ],
);

/** It starts over, which keeps a set of numbers within 512 KB. Products that share a number are only slower to find. */
export const searchNumbers = pgSequence("search_numbers", { maxValue: 2 ** 22 - 1, cycle: true });

/** Derived too: one row per product on sale, with the words that find it and what a search filters and sorts by. */
export const searchDocuments = pgTable(
  "search_documents",
  {
    productId: identifier()
      .primaryKey()
      .references(() => products.id),
    /** What `search_postings` knows it by. It stays while the product is on sale. */
    number: integer().notNull(),
    facets: text().array().notNull(),
    price: integer().notNull(),
    unitsSold: integer().notNull(),
    rating: integer().notNull(),
    nameWords: tsvector().notNull(),
    allWords: tsvector().notNull(),
  },
  // A search sorts its candidates without reading their rows.
  ({ number, productId, price, unitsSold, rating }) => [
    index("search_documents_number_index").on(number, productId, price, unitsSold, rating),
  ],
);

/** The index of words and facets: for each key, runs of the numbers of the documents that have it, or had it. */
export const searchPostings = pgTable(
  "search_postings",
  { block: integer().notNull(), key: identifier().notNull(), run: bytea().notNull() },
  // With the runs in the index, those of one key lie together on the disk.
  (table) => [index().on(table.key, table.run), index().on(table.block)],
);

/** A row for each time that a block's postings were added to since it was last rebuilt. */
export const searchWrites = pgTable("search_writes", {
  block: integer().notNull(),
  /** How many documents this changed or removed. */
  outdated: integer().notNull(),
});

/** Every word that has been indexed. Not unique, so that two imports never wait for each other. */
export const searchWords = pgTable("search_words", { word: identifier().notNull() }, (table) => [
  index().on(table.word),
  index("search_words_reversed_index").on(sql`reverse(${table.word})`),
]);

export type ProductRow = typeof products.$inferSelect;
export type VariantRow = typeof variants.$inferSelect;
export type ProductImageRow = typeof productImages.$inferSelect;
export type ProductFileRow = typeof productFiles.$inferSelect;
