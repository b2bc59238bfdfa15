import { jsonb, pgTable, timestamp } from "drizzle-orm/pg-core";
import { identifier } from "@/lib/db/columns";
import { products } from "@/modules/products/schema";

export type PictureFailure = { url: string; reason: string };

/** What went wrong when a product's pictures were last imported. Jobs download them after the seller has left. */
export const failedPictures = pgTable("failed_pictures", {
  productId: identifier()
    .primaryKey()
    .references(() => products.id, { onDelete: "cascade" }),
  failures: jsonb().$type<PictureFailure[]>().notNull(),
  failedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
});
