import { sql } from "drizzle-orm";
import { boolean, check, pgTable, text } from "drizzle-orm/pg-core";

/** One row: what all instances of a marketplace must agree on. */
export const installation = pgTable(
  "installation",
  {
    id: boolean().primaryKey().default(true),
    mode: text({ enum: ["demo", "live"] }).notNull(),
    /** Generated once, and used unless FUNROAD_SECRET is set. */
    secret: text().notNull(),
  },
  (table) => [check("installation_one_row", sql`${table.id}`)],
);
