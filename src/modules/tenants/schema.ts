import { sql } from "drizzle-orm";
import { boolean, check, index, integer, pgTable, text, timestamp, uniqueIndex } from "drizzle-orm/pg-core";
import { identifier } from "@/lib/db/columns";
import { users } from "@/modules/auth/schema";

export const tenants = pgTable(
  "tenants",
  {
    id: identifier().primaryKey(),
    /** Never changes: links and buyers' stored carts hold it. */
    slug: identifier().notNull().unique(),
    /** Empty once the owner has deleted their account. */
    ownerId: identifier().references(() => users.id, { onDelete: "set null" }),
    name: text().notNull(),
    description: text().notNull().default(""),
    logoKey: text(),
    shippingRate: integer().notNull().default(0),
    /** ISO 3166 codes, or null for everywhere. */
    shippingCountries: text().array(),
    /** Other sites that a buyer may be sent back to after paying. */
    returnOrigins: text().array().notNull().default([]),
    stripeAccountId: text().unique(),
    payoutsReady: boolean().notNull().default(false),
    suspendedAt: timestamp({ withTimezone: true }),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index().on(table.ownerId), check("tenants_shipping_rate", sql`${table.shippingRate} >= 0`)],
);

export const apiKeys = pgTable(
  "api_keys",
  {
    id: identifier().primaryKey(),
    tenantId: identifier()
      .notNull()
      .references(() => tenants.id),
    name: text().notNull(),
    /** SHA-256 of the key, which is shown once and never stored. */
    hash: identifier().notNull().unique(),
    /** The key's last characters, to tell keys apart. */
    ending: text().notNull(),
    lastUsedAt: timestamp({ withTimezone: true }),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index().on(table.tenantId)],
);

export const shopDomains = pgTable(
  "shop_domains",
  {
    tenantId: identifier()
      .primaryKey()
      .references(() => tenants.id),
    hostname: identifier().notNull(),
    /** What the domain's TXT record must hold. */
    proof: text().notNull(),
    verifiedAt: timestamp({ withTimezone: true }),
  },
  // Any shop may ask for a name, so that asking first keeps nobody out.
  (table) => [uniqueIndex().on(table.hostname).where(sql`${table.verifiedAt} is not null`)],
);

export type Tenant = typeof tenants.$inferSelect;
