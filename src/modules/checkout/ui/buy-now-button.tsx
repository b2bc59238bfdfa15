import type { ReactNode } from "react";
import { Button, type ButtonProps } from "@/components/ui/button";
import { cn } from "@/lib/utils";
import { checkoutUrl } from "@/modules/tenants/urls";
import { CART_BUTTON_WIDTH } from "./button-widths";

type Props = Pick<ButtonProps, "size" | "className"> & {
  tenantSlug: string;
  productId: string;
  variantId?: string;
  quantity?: number;
  soldOut?: boolean;
};

/** Leads to a checkout for this product alone, and leaves the cart as it is. */
export function BuyNowButton(props: Props): ReactNode {
  const { tenantSlug, productId, variantId, quantity = 1, soldOut, size, className } = props;
  const query = new URLSearchParams({ buy: productId });
  if (variantId) query.set("variant", variantId);
  if (quantity > 1) query.set("quantity", String(quantity));

  return (
    <Button asChild={!soldOut} disabled={soldOut} size={size} className={cn(CART_BUTTON_WIDTH, className)}>
      {soldOut ? (
        "Buy now"
      ) : (
        <a href={`${checkoutUrl(tenantSlug)}?${query}`} rel="nofollow">
          Buy now
        </a>
      )}
    </Button>
  );
}
