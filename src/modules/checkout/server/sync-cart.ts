import { transaction } from "@/lib/db/transaction";
import { clientAddress, enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";
import { foldTwins, merge, recordsOf } from "../store/carts";
import type { Ownership } from "../store/copy";
import type { CartLine } from "../store/line";
import type { SyncAnswer, SyncRequest } from "../store/server-sync";
import { readLines, withoutBought, writeLines } from "./cart-rows";
import { checkChanges } from "./check-changes";
import { dismissFollowers, followHandOver } from "./follow-hand-over";
import { findCartId, openCart } from "./open-cart";
import { type CartCookie, cookiesFor, type Shopper } from "./shopper";

const NEW_GUEST_CARTS: RateLimit = { name: "new-guest-carts", max: 600, seconds: 3600 };

export const MAX_CLOCK_LEAD: number = 100 * 365 * 86_400_000;
const WRONG_CLOCK: string =
  "A change to your cart was not saved, because its date is far in the future. Check this device's clock.";

export type Synced = { answer: SyncAnswer; cookies: CartCookie[] };
type Copy = Pick<SyncAnswer, "copyId" | "records" | "refusals">;

const NO_COPY: Copy = { copyId: null, records: [], refusals: [] };

/** Carts that were held for another account mean that its session has ended, however that came about. */
function epochAfter({ epoch, accountId }: Ownership, { viewer }: Shopper): number {
  return accountId && accountId !== viewer?.id ? epoch + 1 : epoch;
}

/** The bound moves with the clock, so there is always room for a later stamp than one that was accepted. */
function isPlausible({ stamp, added }: CartLine): boolean {
  return Math.max(stamp, added) <= Date.now() + MAX_CLOCK_LEAD;
}

async function mergeIntoCopy(shopper: Shopper, records: CartLine[], create: boolean): Promise<Copy> {
  if (!shopper.viewer && !create && !shopper.hasGuestToken) return NO_COPY;
  if (!shopper.viewer && create && !(await findCartId(shopper))) {
    await enforceRateLimit(NEW_GUEST_CARTS, clientAddress(shopper.headers));
  }

  return transaction(async (tx) => {
    const cart = await openCart(tx, shopper, create);
    if (!cart) return NO_COPY;

    const stored = await readLines(tx, cart.id);
    const merged = await withoutBought(tx, cart.id, foldTwins(merge(stored, records)));
    const followed = cart.guestKey ? await followHandOver(tx, cart.id, merged) : merged;
    const { checked, refusals } = await checkChanges(tx, stored, followed);
    await writeLines(tx, cart.id, stored, checked);
    return { copyId: cart.id, records: recordsOf(checked), refusals };
  });
}

/** Merges what a browser sent into the server's copy, and answers with all of that copy. A visit makes none. */
export async function syncCart(
  shopper: Shopper,
  sent: SyncRequest,
  { create = false } = {},
): Promise<Synced> {
  const epoch = Math.max(epochAfter(shopper.hint, shopper), epochAfter(sent, shopper));
  const accountId = shopper.viewer?.id ?? null;
  const offered = sent.epoch === epoch ? sent.records : [];
  const records = offered.filter(isPlausible);

  const copy = await mergeIntoCopy(shopper, records, create || records.length > 0);
  const refusals = records.length < offered.length ? [...copy.refusals, WRONG_CLOCK] : copy.refusals;
  return {
    answer: { epoch, accountId, ...copy, refusals },
    cookies: cookiesFor(shopper, { epoch, accountId, hasCopy: Boolean(accountId ?? copy.copyId) }),
  };
}

/** A request that changes lines on the shopper's behalf, where no browser's store takes part. */
export function requestFrom(shopper: Shopper, records: CartLine[] = []): SyncRequest {
  return { epoch: epochAfter(shopper.hint, shopper), accountId: null, records };
}

export async function readCart(shopper: Shopper): Promise<SyncAnswer> {
  return (await syncCart(shopper, requestFrom(shopper))).answer;
}

/** Call it while the session still stands. The account keeps the guest's lines, and the browser keeps nothing. */
export async function leaveCart(shopper: Shopper): Promise<CartCookie[]> {
  if (!shopper.viewer && !shopper.hint.accountId) return [];
  if (shopper.viewer && shopper.hasGuestToken) await readCart(shopper);
  const cartId = shopper.viewer && (await findCartId(shopper));
  if (cartId) await dismissFollowers(cartId);
  return cookiesFor(shopper, { epoch: shopper.hint.epoch + 1, accountId: null, hasCopy: false });
}
