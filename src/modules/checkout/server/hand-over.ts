import { and, eq, inArray, ne } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { AppError } from "@/lib/errors";
import { hostnameOf } from "@/lib/host";
import { isSameSecret } from "@/lib/same-secret";
import { products } from "@/modules/products/schema";
import { tenants } from "@/modules/tenants/schema";
import { findSlugByDomain } from "@/modules/tenants/server/own-domains";
import { byKey, recordsOf } from "../store/carts";
import { type CartLine, lineKey } from "../store/line";
import type { SyncRequest } from "../store/server-sync";
import { currentLines } from "./cart-rows";
import { startFollowing } from "./follow-hand-over";
import { type CartCookie, type Shopper, sign } from "./shopper";
import { readCart, requestFrom, syncCart } from "./sync-cart";

// A shop's own domain is another site and shares no cookie with the marketplace, so its cart crosses in a link.

const TOKEN_MS: number = 10 * 60_000;

type Source = { cartId: string; shop: string };

export function handOverToken({ cartId, shop }: Source, now: number = Date.now()): string {
  const claim = `${cartId}.${shop}.${now + TOKEN_MS}`;
  return `${claim}.${sign("cart-hand-over", claim)}`;
}

function sourceIn(token: string): Source | undefined {
  const [cartId = "", shop = "", expiry] = token.split(".");
  const isGenuine = isSameSecret(token, handOverToken({ cartId, shop }, Number(expiry) - TOKEN_MS));
  return isGenuine && Number(expiry) > Date.now() ? { cartId, shop } : undefined;
}

/** Saves the cart, and gives a token for the lines of the shop whose domain was asked. No cart, no token. */
export async function offerCart(
  shopper: Shopper,
  sent: SyncRequest,
): Promise<{ token: string; cookies: CartCookie[] }> {
  const shop = await findSlugByDomain(hostnameOf(shopper.headers.get("host") ?? ""));
  if (!shop || shopper.viewer) {
    throw new AppError(
      403,
      "not_own_domain",
      "Only a guest's cart on a shop's own domain can be handed over.",
    );
  }
  const { answer, cookies } = await syncCart(shopper, sent);
  return { token: answer.copyId ? handOverToken({ cartId: answer.copyId, shop }) : "", cookies };
}

/** A line's shop is only what a browser said, so its product is checked too. */
async function offeredRecords({ cartId, shop }: Source): Promise<CartLine[]> {
  const records = recordsOf(await currentLines(db(), cartId), shop);
  const ids = records.map((record) => record.productId);
  const foreign = await db()
    .select({ id: products.id })
    .from(products)
    .innerJoin(tenants, eq(tenants.id, products.tenantId))
    .where(and(inArray(products.id, ids), ne(tenants.slug, shop)));
  const foreignIds = new Set(foreign.map(({ id }) => id));
  return records.filter((record) => !foreignIds.has(record.productId));
}

/** Merges the lines that a token names into the shopper's cart. A token that is forged or too old changes nothing. */
export async function takeOverCart(shopper: Shopper, token: string): Promise<CartCookie[]> {
  const source = sourceIn(token);
  if (!source) return [];

  // A link may remove only the lines that came by such a link.
  const own = byKey((await readCart(shopper)).records);
  const records = (await offeredRecords(source)).filter(
    (record) => record.quantity > 0 || own.get(lineKey(record))?.added === record.added,
  );
  const { answer, cookies } = await syncCart(shopper, requestFrom(shopper, records));

  const lines = records.filter((record) => record.quantity > 0);
  if (lines.length > 0 && answer.copyId && answer.copyId !== source.cartId) {
    await startFollowing(source.cartId, answer.copyId, lines);
  }
  return cookies;
}
