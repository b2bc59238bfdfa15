"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { cn } from "@/lib/utils";
import { checkoutUrl } from "@/modules/tenants/urls";
import { useItemCount } from "../hooks/use-item-count";
import { Announcer } from "./announcer";
import { COUNT_BUTTON_WIDTH } from "./button-widths";
import { CartCount } from "./cart-count";
import { itemCount } from "./item-count";

export type CheckoutButtonProps = { tenantSlug: string; hideIfEmpty?: boolean; className?: string };

export function CheckoutButton({ tenantSlug, hideIfEmpty, className }: CheckoutButtonProps): ReactNode {
  const count = useItemCount(tenantSlug);

  return (
    <>
      {hideIfEmpty && count === 0 ? (
        <div className={cn("h-11 shrink-0", COUNT_BUTTON_WIDTH, className, "invisible")} />
      ) : (
        <Button asChild variant="elevated" className={cn(COUNT_BUTTON_WIDTH, className)}>
          <Link href={checkoutUrl(tenantSlug)} prefetch={false} aria-label={`Cart, ${itemCount(count)}`}>
            <CartCount count={count} />
          </Link>
        </Button>
      )}
      <Announcer text={`${itemCount(count)} in your cart`} />
    </>
  );
}
