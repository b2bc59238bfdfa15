import type { LineRequest } from "../quote";
import type { RemoteCheckout } from "./answers";
import type { Call } from "./call";
import type { FunroadError } from "./error";

export type CheckoutOptions = {
  /** Without it, the buyer goes to a page on the marketplace that asks for it. */
  email?: string;
  discountCodes?: string[];
  /** The total that the buyer was shown. Any other is refused with `price_changed`. */
  expectedTotal?: number;
  /** Where the receipt leads back to, if the shop has listed that origin. The current page by default. */
  returnUrl?: string;
  /** Whether to send the browser to the checkout's `url`. On by default. */
  redirect?: boolean;
};

/** What the page on the marketplace is handed, in its fragment, which no server sees and no length limits. */
export type CheckoutRequest = Omit<CheckoutOptions, "redirect"> & { lines: LineRequest[]; cartId?: string };

export function postCheckout(
  call: Call,
  request: CheckoutRequest & { shippingAddress?: object },
): Promise<RemoteCheckout> {
  return call<RemoteCheckout>("checkouts", "url", request).catch((error: FunroadError) => {
    // A site that no shop has listed can still sell; its buyers are only not led back.
    if (error.code !== "unknown_return_origin") throw error;
    return call<RemoteCheckout>("checkouts", "url", { ...request, returnUrl: undefined });
  });
}

export function checkoutPage(marketplace: string, request: CheckoutRequest): RemoteCheckout {
  return { url: `${marketplace}/checkout#${encodeURIComponent(JSON.stringify(request))}` };
}
