import type { Database } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { clientAddress, enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";
import { byKey, foldTwins, merge, recordsOf, type TenantCarts } from "../store/carts";
import type { Ownership } from "../store/copy";
import { type CartLine, lineKey } from "../store/line";
import type { SyncAnswer, SyncRequest } from "../store/server-sync";
import { currentLines, readLines, withoutBought, writeLines } from "./cart-rows";
import { checkChanges } from "./check-changes";
import { findCartId, openCart } from "./open-cart";
import { type CartCookie, cookiesFor, type Shopper } from "./shopper";

const NEW_GUEST_CARTS: RateLimit = { name: "new-guest-carts", max: 600, seconds: 3600 };

export type Synced = { answer: SyncAnswer; cookies: CartCookie[] };
type Copy = Pick<SyncAnswer, "copyId" | "records" | "refusals">;

const NO_COPY: Copy = { copyId: null, records: [], refusals: [] };

/** Carts that were held for another account mean that its session has ended, however that came about. */
function epochAfter({ epoch, accountId }: Ownership, { viewer }: Shopper): number {
  return accountId && accountId !== viewer?.id ? epoch + 1 : epoch;
}

/** A cart on a shop's own domain learns what became of its lines on the marketplace, and of no others. */
async function followHandOver(database: Database, handedTo: string, own: TenantCarts): Promise<TenantCarts> {
  const known = byKey(recordsOf(own));
  const records = recordsOf(await currentLines(database, handedTo));
  return merge(
    own,
    records.filter((record) => known.has(lineKey(record))),
  );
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
    const followed = cart.handedTo ? await followHandOver(tx, cart.handedTo, merged) : merged;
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
  const records = sent.epoch === epoch ? sent.records : [];

  const copy = await mergeIntoCopy(shopper, records, create || records.length > 0);
  return {
    answer: { epoch, accountId, ...copy },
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
  return cookiesFor(shopper, { epoch: shopper.hint.epoch + 1, accountId: null, hasCopy: false });
}
