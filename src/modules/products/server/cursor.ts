import { AppError } from "@/lib/errors";
import type { Sort } from "../product";

/** The last product of a page. The next page starts after it, so products that come or go shift nothing. */
export type Cursor = {
  /** A search lists matching names, then matching descriptions. */
  tier: number;
  /** Whether the search had to correct a typo. */
  corrected: boolean;
  rank: number;
  id: string;
};

export function encodeCursor(sort: Sort, { tier, corrected, rank, id }: Cursor): string {
  return Buffer.from(`${sort} ${tier} ${Number(corrected)} ${rank} ${id}`).toString("base64url");
}

export function decodeCursor(sort: Sort, text: string): Cursor {
  const parts = /^([a-z-]+) ([01]) ([01]) (\d{1,9}) (\w+)$/.exec(Buffer.from(text, "base64url").toString());
  if (parts?.[1] !== sort || !parts[5]) {
    throw new AppError(
      422,
      "invalid_cursor",
      "This cursor does not belong to this list. Start from the first page.",
    );
  }
  return { tier: Number(parts[2]), corrected: parts[3] === "1", rank: Number(parts[4]), id: parts[5] };
}
