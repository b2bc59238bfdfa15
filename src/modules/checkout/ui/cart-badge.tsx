"use client";

import { type ComponentType, type ReactNode, useEffect, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { type ToastAction, toast } from "@/components/ui/toast";
import { marketplaceHref } from "@/lib/public-settings";
import { cn } from "@/lib/utils";
import { useItemCount } from "../hooks/use-item-count";
import { Announcer } from "./announcer";
import { COUNT_BUTTON_WIDTH } from "./button-widths";
import { CartCount } from "./cart-count";
import type { CartDrawerProps } from "./cart-drawer";
import { itemCount } from "./item-count";

export type CartBadgeProps = { className?: string };

const OPEN_PAGE: ToastAction = {
  label: "Try its page",
  onClick: () => location.assign(marketplaceHref("/cart")),
};

const PRELOAD_DELAY_MS: number = 1000;

type Drawer = ComponentType<CartDrawerProps>;

function loadDrawer(): Promise<Drawer | undefined> {
  return import("./cart-drawer").then(
    (module) => module.CartDrawer,
    () => undefined,
  );
}

export function CartBadge({ className }: CartBadgeProps): ReactNode {
  const count = useItemCount();
  const button = useRef<HTMLButtonElement>(null);
  const [OpenDrawer, setOpenDrawer] = useState<Drawer>();
  const isFilled = count > 0;

  // A phone never hovers, and may be offline by the time its cart is opened.
  useEffect(() => {
    if (!isFilled) return;
    const timer = setTimeout(loadDrawer, PRELOAD_DELAY_MS);
    return () => clearTimeout(timer);
  }, [isFilled]);

  async function open(): Promise<void> {
    const drawer = await loadDrawer();
    if (drawer) setOpenDrawer(() => drawer);
    else toast("Your cart is safe, but could not be shown.", { action: OPEN_PAGE });
  }

  return (
    <>
      <Button
        ref={button}
        type="button"
        variant={count > 0 ? "pink" : "elevated"}
        aria-label={`All carts, ${itemCount(count)}`}
        aria-haspopup="dialog"
        className={cn(COUNT_BUTTON_WIDTH, className)}
        onPointerEnter={loadDrawer}
        onFocus={loadDrawer}
        onClick={open}
      >
        <CartCount count={count} />
      </Button>
      <Announcer text={`${itemCount(count)} in your carts`} />
      {OpenDrawer && (
        <OpenDrawer onClose={() => setOpenDrawer(undefined)} returnFocus={() => button.current?.focus()} />
      )}
    </>
  );
}
