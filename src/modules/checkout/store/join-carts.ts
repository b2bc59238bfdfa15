import { allLines, byKey, foldTwins, merge, recordsOf, type TenantCarts } from "./carts";
import { restoreLines } from "./edits";
import { lineKey } from "./line";

/**
 * Merges a guest's carts with an account's. They have never seen each other, so a removal in one was not meant for
 * the other's line, and that line stays.
 */
export function joinCarts(guest: TenantCarts, account: TenantCarts): TenantCarts {
  const merged = merge(guest, recordsOf(account));
  const kept = byKey(allLines(merged));
  const lost = [...allLines(guest), ...allLines(account)].filter((line) => !kept.has(lineKey(line)));
  return foldTwins(merge(merged, restoreLines(merged, lost, 0)));
}
