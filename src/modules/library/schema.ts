import { integer, pgTable } from "drizzle-orm/pg-core";
import { identifier } from "@/lib/db/columns";
import { orderLines } from "@/modules/orders/schema";

export const licenseKeys = pgTable("license_keys", {
  lineId: identifier()
    .primaryKey()
    .references(() => orderLines.id),
  key: identifier().notNull().unique(),
  /** How often it has been verified. */
  uses: integer().notNull().default(0),
});
