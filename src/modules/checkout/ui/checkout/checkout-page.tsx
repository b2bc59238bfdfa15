import { headers } from "next/headers";
import type { ReactNode } from "react";
import { getPublicSettings } from "@/lib/public-settings";
import { loadCheckout } from "@/modules/checkout/server/load-checkout";
import { shopperOf } from "@/modules/checkout/server/shopper";
import { CartProvider } from "../cart-provider";
import { CheckoutView } from "./checkout-view";
import { HandOver } from "./hand-over";

type Props = { shop?: string; query: Record<string, string | undefined> };

/** One shop's checkout, or every shop's, rendered from the server's copy of the buyer's carts. */
export async function CheckoutPage({ shop, query }: Props): Promise<ReactNode> {
  if (shop && getPublicSettings().ownDomain) return <HandOver shop={shop} />;

  const { copy, ...checkout } = await loadCheckout(await shopperOf(await headers()), shop, query);
  return (
    <CartProvider key={checkout.isDirect ? query.buy : ""} copy={copy} isDetached={checkout.isDirect}>
      <CheckoutView shop={shop} epoch={copy.epoch} {...checkout} />
    </CartProvider>
  );
}
