import { createHash } from "node:crypto";
import { AppError } from "@/lib/errors";
import { enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";
import { parseInput } from "@/lib/validation";
import { receiptUrl } from "@/modules/orders/order";
import { type NewSale, placeOrder } from "@/modules/orders/server/place-order";
import type { PricedShop } from "../price-cart";
import { assertPayable } from "./assert-payable";
import { type CheckoutInput, checkoutInputSchema } from "./checkout-input";
import { type Checkout, findByKey, resume, reuseOrEnd } from "./earlier-checkouts";
import { openPaymentPage } from "./payment-page";
import { type Asker, readAndPriceCart } from "./quote-cart";

type Context = Asker & {
  idempotencyKey?: string;
  /** Where leaving the payment page leads. It is not checked, so it must not come from a request. */
  cancelUrl?: string;
};

const CHECKOUTS: RateLimit = { name: "checkout", max: 100, seconds: 600 };
const FREE_ORDERS: RateLimit = { name: "free-orders", max: 30, seconds: 3600 };
const MAX_ROUNDS: number = 4;

function digest(...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url");
}

function saleOf({ quote, shop, discountCodeId, ships }: PricedShop): NewSale {
  const lines = quote.lines.map(({ variantId, kind, stock, ...line }) => {
    if (!variantId || !kind) throw new Error("A line with a problem cannot be ordered.");
    return { ...line, variantId, kind, fromStock: stock !== null };
  });
  return { ...quote, tenantId: shop.id, discountCodeId, needsShipping: ships, lines };
}

/** A free order mails any address at no cost. Its proven owner is not counted, so that nobody can lock them out. */
async function limitFreeOrders(email: string, { viewer, clientAddress }: Context): Promise<void> {
  const isOwner = viewer?.emailVerified && viewer.email.toLowerCase() === email;
  if (clientAddress && !isOwner) await enforceRateLimit(FREE_ORDERS, email);
}

/** Returns nothing when it lost a race to another request from the same buyer, whose order the next round finds. */
async function tryCheckout(input: CheckoutInput, context: Context): Promise<Checkout | undefined> {
  const { viewer, cartId } = context;
  // The key is bound to the buyer, so that two who pick the same one never meet.
  const idempotencyKey = context.idempotencyKey
    ? digest(context.idempotencyKey, input.email, viewer?.id)
    : null;
  const requestHash = digest(input, viewer?.id);

  // Priced before the key is looked up: if a twin request took the last unit, the look-up then finds its order.
  const cart = await readAndPriceCart(input, context);
  const repeated = await findByKey(idempotencyKey, requestHash);
  if (repeated) return resume(repeated);

  assertPayable(cart, input);
  const { quote } = cart;
  const open = cartId && (await reuseOrEnd(cartId, requestHash, quote, viewer));
  if (open) return resume(open);

  if (quote.total === 0) await limitFreeOrders(input.email, context);

  const returnUrl = input.returnUrl && new URL(input.returnUrl).href;
  const order = await placeOrder({
    email: input.email,
    userId: viewer?.id,
    currency: quote.currency,
    total: quote.total,
    shippingAddress: quote.needsAddress ? input.shippingAddress : null,
    returnUrl,
    cancelUrl: context.cancelUrl ?? returnUrl,
    cartId,
    idempotencyKey,
    requestHash,
    sales: cart.shops.map(saleOf),
  });
  if (!order) return undefined;

  const url = quote.total === 0 ? receiptUrl(order) : await openPaymentPage(order, input.email, quote);
  return url ? { orderId: order.id, token: order.token, url } : undefined;
}

/** Prices the lines, holds their stock and opens one payment for all of their shops. */
export async function startCheckout(request: CheckoutInput & Context): Promise<Checkout> {
  const input = parseInput(checkoutInputSchema, request);
  if (request.clientAddress) await enforceRateLimit(CHECKOUTS, request.clientAddress);

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const checkout = await tryCheckout(input, request);
    if (checkout) return checkout;
  }
  throw new AppError(
    409,
    "checkout_in_progress",
    "Another checkout is being started for this cart. Try again.",
  );
}
