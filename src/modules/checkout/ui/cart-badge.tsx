"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { cn } from "@/lib/utils";
import { useItemCount } from "../hooks/use-item-count";
import { Announcer } from "./announcer";
import { COUNT_BUTTON_WIDTH } from "./button-widths";
import { CartCount } from "./cart-count";
import { itemCount } from "./item-count";

export type CartBadgeProps = { className?: string };

export function CartBadge({ className }: CartBadgeProps): ReactNode {
  const count = useItemCount();

  return (
    <>
      <Button
        type="button"
        variant={count > 0 ? "pink" : "elevated"}
        aria-label={`All carts, ${itemCount(count)}`}
        aria-haspopup="dialog"
        className={cn(COUNT_BUTTON_WIDTH, className)}
      >
        <CartCount count={count} />
      </Button>
      <Announcer text={`${itemCount(count)} in your carts`} />
    </>
  );
}
