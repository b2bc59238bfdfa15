import { pgTable, timestamp } from "drizzle-orm/pg-core";

/** One row, written before any demo data, in a database that holds the demo. */
export const demoSeed = pgTable("demo_seed", {
  startedAt: timestamp({ withTimezone: true }).primaryKey(),
  finishedAt: timestamp({ withTimezone: true }),
});
