"use client";

import { type ReactNode, useEffect } from "react";
import { useCartActions } from "../hooks/use-cart";
import { useCartSelector } from "../hooks/use-cart-selector";
import { linesMatching } from "../store/edits";
import { QuantityStepper } from "./quantity-stepper";

export type CartQuantityProps = {
  tenantSlug: string;
  productId: string;
  variantId: string;
  quantity: number;
  stock: number | null;
  onChange: (quantity: number) => void;
};

/** How many to add. Once the variant is in the cart it shows and changes that line, so the two never disagree. */
export function CartQuantity(props: CartQuantityProps): ReactNode {
  const { tenantSlug, productId, variantId, quantity, stock, onChange } = props;
  const cart = useCartActions(tenantSlug);
  const inCart = useCartSelector(
    ({ tenantCarts }) => linesMatching(tenantCarts, { shop: tenantSlug, productId, variantId })[0]?.quantity,
  );

  useEffect(() => {
    if (inCart) onChange(inCart);
  }, [inCart, onChange]);

  function change(wanted: number): void {
    if (inCart) cart.updateQuantity(productId, wanted, { variantId });
    else onChange(wanted);
  }

  return <QuantityStepper value={inCart ?? quantity} onChange={change} max={stock} />;
}
