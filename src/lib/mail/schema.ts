import { json, pgTable, timestamp } from "drizzle-orm/pg-core";
import { identifier } from "@/lib/db/columns";
import type { Mail } from "./mail";

/** Where the demo keeps mail instead of sending it. */
export const outbox = pgTable("outbox", {
  id: identifier().primaryKey(),
  recipient: identifier().notNull(),
  mail: json().$type<Mail>().notNull(),
  createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
});

export type OutboxRow = typeof outbox.$inferSelect;
