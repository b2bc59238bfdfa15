import { type Column, lt, type SQL } from "drizzle-orm";

export type Page<Item> = { items: Item[]; nextCursor: string | null };
export type PageQuery = { q?: string; cursor?: string };

export const PAGE_SIZE: number = 24;

/** Takes rows ordered by ID, newest first, and one more of them than a page holds. */
export function pageOf<Item extends { id: string }>(rows: Item[], size: number = PAGE_SIZE): Page<Item> {
  const items = rows.slice(0, size);
  return { items, nextCursor: rows.length > size ? (items.at(-1)?.id ?? null) : null };
}

export function olderThan(id: Column, cursor: string | undefined): SQL | undefined {
  return cursor ? lt(id, cursor) : undefined;
}

/** For a `like` pattern in which a user's `%` and `_` are text. */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, "\\$&");
}
