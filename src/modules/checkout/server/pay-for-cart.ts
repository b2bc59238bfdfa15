import { db } from "@/lib/db/client";
import { AppError } from "@/lib/errors";
import { marketplaceUrl } from "@/lib/public-settings";
import { clientAddress } from "@/lib/rate-limit/rate-limit";
import { checkoutUrl } from "@/modules/tenants/urls";
import { quoteRequest } from "../quoted-cart";
import { cartCheckouts } from "../schema";
import { merge, NO_CARTS, type TenantCarts } from "../store/carts";
import { linesMatching } from "../store/edits";
import type { CartLine } from "../store/line";
import type { PaymentRequest } from "./payment-input";
import type { CartCookie, Shopper } from "./shopper";
import { startCheckout } from "./start-checkout";
import { syncCart } from "./sync-cart";

function cartChanged(): AppError {
  const message = "Your cart has changed in another tab or on another device. Check it, then pay.";
  return new AppError(409, "cart_changed", message);
}

/** A page that was left open must not buy again what has since been bought or removed. */
function linesFromCart(carts: TenantCarts, shown: CartLine[]): CartLine[] {
  return shown.map((line) => {
    const [current] = linesMatching(carts, line);
    if (current?.quantity !== line.quantity) throw cartChanged();
    return current;
  });
}

/** What is bought directly also leaves the cart, if it is there. */
function linesAlsoInCart(carts: TenantCarts, bought: CartLine[]): CartLine[] {
  return bought.flatMap((line) =>
    linesMatching(carts, line)
      .slice(0, 1)
      .map((current) => ({ ...current, quantity: line.quantity })),
  );
}

export async function payForCart(
  shopper: Shopper,
  request: PaymentRequest,
): Promise<{ url: string; cookies: CartCookie[] }> {
  const { epoch, accountId, lines, isDirect, shop } = request;
  const sent = { epoch, accountId, records: isDirect ? [] : lines };
  const { answer, cookies } = await syncCart(shopper, sent, { create: true });
  const cartId = answer.copyId;
  if (!cartId) throw cartChanged();

  const carts = merge(NO_CARTS, answer.records);
  const taken = isDirect ? linesAlsoInCart(carts, lines) : linesFromCart(carts, lines);
  const cancelUrl = new URL(marketplaceUrl(shop ? checkoutUrl(shop) : "/cart"));
  cancelUrl.search = request.search;

  const { orderId, url } = await startCheckout({
    ...quoteRequest(lines, request.discountCodes ?? []),
    email: request.email,
    expectedTotal: request.expectedTotal,
    shippingAddress: request.shippingAddress,
    idempotencyKey: `${cartId}:${request.idempotencyKey}`,
    cancelUrl: cancelUrl.href,
    viewer: shopper.viewer,
    cartId,
    clientAddress: clientAddress(shopper.headers),
  });

  const stamped = { lines: taken };
  await db()
    .insert(cartCheckouts)
    .values({ orderId, cartId, ...stamped })
    .onConflictDoUpdate({ target: cartCheckouts.orderId, set: stamped });
  return { url, cookies };
}
