"use client";

import { type MouseEvent, type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Sheet, SheetContent } from "@/components/ui/sheet";
import { marketplaceHref } from "@/lib/public-settings";
import { useQuote } from "../hooks/use-quote";
import { type Removal, useRemoval } from "../hooks/use-removal";
import { useShownLines } from "../hooks/use-shown-lines";
import { groupByShop, withinLimits } from "../quoted-cart";
import { countItems } from "../store/carts";
import { refreshCart } from "../store/connection";
import { itemCount } from "./item-count";
import { AmountRow } from "./lines/amount-row";
import { OverLimitNotice, QuoteError } from "./lines/cart-notices";
import { EmptyCart } from "./lines/empty-cart";
import { ShopLines } from "./lines/shop-lines";

export type CartDrawerProps = {
  onClose(): void;
  /** Called once the drawer has let go of the focus. */
  returnFocus(): void;
};

export function CartDrawer({ onClose, returnFocus }: CartDrawerProps): ReactNode {
  const all = useShownLines();
  const lines = withinLimits(all);
  const { quoted, isCurrent, error, refresh } = useQuote(lines, []);
  const [removal, setRemoval] = useState<Removal>();
  const { area, remove } = useRemoval(setRemoval);
  const groups = groupByShop(lines, quoted);
  const total = quoted?.quote.total;

  useEffect(refreshCart, []);

  function closeOnLink({ target }: MouseEvent): void {
    if (target instanceof Element && target.closest("a")) onClose();
  }

  function undo(): void {
    removal?.undo();
    setRemoval(undefined);
    area.current?.focus({ preventScroll: true });
  }

  return (
    <Sheet open onOpenChange={onClose}>
      <SheetContent
        title="Your cart"
        description={itemCount(countItems(all))}
        onClick={closeOnLink}
        onCloseAutoFocus={returnFocus}
      >
        <div
          ref={area}
          tabIndex={-1}
          className="relative flex flex-1 flex-col gap-4 overflow-y-auto p-4 outline-none *:shrink-0"
        >
          <QuoteError error={error} refresh={refresh} />
          <OverLimitNotice waiting={all.length - lines.length} />
          {groups.length === 0 && <EmptyCart />}
          {/* The first quote brings rows of its own, so the placeholders are replaced and not moved. */}
          <div key={String(Boolean(quoted))} className="flex flex-col gap-4">
            {groups.map((group) => (
              <ShopLines
                key={group.shop}
                group={group}
                heading="h3"
                isStale={!isCurrent}
                hasFooter
                remove={remove}
              />
            ))}
          </div>
        </div>

        <div aria-live="polite">
          {removal && (
            <div className="flex items-center justify-between gap-4 bg-black px-4 py-2 text-white">
              <p className="truncate">{removal.message}</p>
              <Button
                type="button"
                variant="link"
                className="font-bold text-pink outline-white"
                onClick={undo}
              >
                Undo
              </Button>
            </div>
          )}
        </div>

        {groups.length > 0 && (
          <div className="flex flex-col gap-3 border-t bg-white p-4">
            <AmountRow label="Total" amount={total} isStale={!isCurrent} className="text-xl font-bold" />
            <div className="flex gap-3">
              <Button
                type="button"
                variant="outline"
                size="lg"
                className="px-4 text-base"
                onClick={() => remove(all, "everything")}
              >
                Clear all
              </Button>
              <Button asChild variant="pink" size="lg" className="flex-1 px-4">
                <Link href={marketplaceHref("/cart")}>
                  {groups.length > 1 ? "Check out all" : "Check out"}
                </Link>
              </Button>
            </div>
          </div>
        )}
      </SheetContent>
    </Sheet>
  );
}
