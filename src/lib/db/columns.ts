import { type ConvertCustomConfig, customType, type PgCustomColumnBuilder } from "drizzle-orm/pg-core";

type TextColumn = () => PgCustomColumnBuilder<ConvertCustomConfig<"", { data: string }>>;

/** Text that compares byte by byte, so that IDs sort the same, and quickly, in every database. */
export const identifier: TextColumn = customType<{ data: string }>({ dataType: () => 'text COLLATE "C"' });

export const tsvector: TextColumn = customType<{ data: string }>({ dataType: () => "tsvector" });

export const bytea: () => PgCustomColumnBuilder<ConvertCustomConfig<"", { data: Buffer }>> = customType<{
  data: Buffer;
}>({ dataType: () => "bytea" });
