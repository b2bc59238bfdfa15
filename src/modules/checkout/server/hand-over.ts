import { timingSafeEqual } from "node:crypto";
import { and, eq, isNotNull } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { carts } from "../schema";
import { byKey, recordsOf } from "../store/carts";
import { lineKey } from "../store/line";
import { currentLines } from "./cart-rows";
import { type CartCookie, type Shopper, sign } from "./shopper";
import { readCart, requestFrom, syncCart } from "./sync-cart";

// A shop's own domain is another site and shares no cookie with the marketplace, so its cart crosses in a link.

const TOKEN_MS: number = 10 * 60_000;

export function handOverToken(cartId: string, now: number = Date.now()): string {
  const claim = `${cartId}.${now + TOKEN_MS}`;
  return `${claim}.${sign("cart-hand-over", claim)}`;
}

function cartIdIn(token: string): string | undefined {
  const [cartId = "", expiry] = token.split(".");
  const given = Buffer.from(token);
  const expected = Buffer.from(handOverToken(cartId, Number(expiry) - TOKEN_MS));
  const isGenuine = given.length === expected.length && timingSafeEqual(given, expected);
  return isGenuine && Number(expiry) > Date.now() ? cartId : undefined;
}

/** Merges the cart that a token names into the shopper's. A token that is forged or too old changes nothing. */
export async function takeOverCart(shopper: Shopper, token: string): Promise<CartCookie[]> {
  const sourceId = cartIdIn(token);
  if (!sourceId) return [];

  // A link may remove only the lines that came by such a link.
  const own = byKey((await readCart(shopper)).records);
  const records = recordsOf(await currentLines(db(), sourceId)).filter(
    (record) => record.quantity > 0 || own.get(lineKey(record))?.added === record.added,
  );
  const { answer, cookies } = await syncCart(shopper, requestFrom(shopper, records));

  if (answer.copyId && answer.copyId !== sourceId) {
    await db()
      .update(carts)
      .set({ handedTo: answer.copyId })
      .where(and(eq(carts.id, sourceId), isNotNull(carts.guestKey)));
  }
  return cookies;
}
