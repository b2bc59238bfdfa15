"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { cn } from "@/lib/utils";
import type { ProductKind } from "@/modules/products/product";
import { useCartActions } from "../hooks/use-cart";
import { useCartSelector } from "../hooks/use-cart-selector";
import { linesMatching } from "../store/edits";
import { CART_BUTTON_WIDTH } from "./button-widths";

export type CartButtonProps = {
  tenantSlug: string;
  productId: string;
  /** On a card, where the name follows the label for screen readers. */
  productName?: string;
  variantId?: string;
  quantity?: number;
  kind?: ProductKind;
  soldOut?: boolean;
  size?: "sm" | "default" | "lg";
  className?: string;
};

export function CartButton(props: CartButtonProps): ReactNode {
  const { tenantSlug, productId, productName, variantId, quantity, kind, soldOut, size, className } = props;
  const cart = useCartActions(tenantSlug);
  const isInCart = useCartSelector(
    ({ tenantCarts }) => linesMatching(tenantCarts, { shop: tenantSlug, productId, variantId }).length > 0,
  );
  const isUnavailable = soldOut && !isInCart;
  const label = isInCart ? "Remove from cart" : soldOut ? "Sold out" : "Add to cart";

  function toggle(): void {
    // A digital product is in a cart once, so one edition takes the place of another.
    if (kind === "digital" && !isInCart) cart.removeProduct(productId);
    cart.toggleProduct(productId, { variantId, quantity: kind === "digital" ? undefined : quantity });
  }

  return (
    <Button
      type="button"
      variant={isInCart || isUnavailable ? "elevated" : "pink"}
      size={size}
      disabled={isUnavailable}
      aria-label={productName && `${label} ${productName}`}
      className={cn(CART_BUTTON_WIDTH, className)}
      onClick={toggle}
    >
      <span key={label}>{label}</span>
    </Button>
  );
}
