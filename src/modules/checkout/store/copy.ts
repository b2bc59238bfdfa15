import { foldTwins, merge, NO_CARTS, recordsOf, type TenantCarts } from "./carts";
import type { CartLine } from "./line";

/** Whose carts these are. */
export type Ownership = {
  /** Counts the sessions that have ended in this browser. Carts from an earlier epoch were somebody else's. */
  epoch: number;
  accountId: string | null;
};

export type OwnedCarts = Ownership & { tenantCarts: TenantCarts };

/** Carts as they travel between replicas. A copy with no ownership belongs to whoever receives it. */
export type CartCopy = Partial<Ownership> & { records: CartLine[] };

export const EMPTY: OwnedCarts = { epoch: 0, accountId: null, tenantCarts: NO_CARTS };

export function toCopy({ epoch, accountId, tenantCarts }: OwnedCarts): Required<CartCopy> {
  return { epoch, accountId, records: recordsOf(tenantCarts) };
}

/** Copies of one epoch merge. A later epoch replaces an earlier one, so no stale tab can hand lines to the next person. */
export function receiveCopy(
  own: OwnedCarts,
  { epoch = own.epoch, accountId, records }: CartCopy,
): OwnedCarts {
  if (epoch < own.epoch) return own;
  const base = epoch > own.epoch ? EMPTY : own;
  if (accountId && base.accountId && accountId !== base.accountId) return { ...EMPTY, epoch: epoch + 1 };
  return {
    epoch,
    accountId: accountId ?? base.accountId,
    tenantCarts: foldTwins(merge(base.tenantCarts, records)),
  };
}
