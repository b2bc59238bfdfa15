"use client";

import type { ReactNode } from "react";
import { Card, CardTitle } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { toast } from "@/components/ui/toast";
import { submitQuantityAction } from "@/modules/checkout/actions";
import { useDiscountCodes } from "@/modules/checkout/hooks/use-discount-codes";
import { useQuote } from "@/modules/checkout/hooks/use-quote";
import { useRemoval } from "@/modules/checkout/hooks/use-removal";
import { useShownLines } from "@/modules/checkout/hooks/use-shown-lines";
import { groupByShop, withinLimits } from "@/modules/checkout/quoted-cart";
import type { Checkout } from "@/modules/checkout/server/load-checkout";
import type { RecentOrders } from "@/modules/checkout/server/recent-orders";
import { countItems } from "@/modules/checkout/store/carts";
import { useCartStore } from "@/modules/checkout/store/use-cart-store";
import { itemCount } from "../item-count";
import { OverLimitNotice, QuoteError } from "../lines/cart-notices";
import { EmptyCart } from "../lines/empty-cart";
import { ShopLines } from "../lines/shop-lines";
import { DiscountCodes } from "./discount-codes";
import { ProcessingNotice, UnfinishedNotice } from "./order-notices";
import { OtherShops } from "./other-shops";
import { PayForm } from "./pay-form";
import { Totals } from "./totals";

type Props = Omit<Checkout, "copy"> & { shop: string | undefined; epoch: number };

export function CheckoutView({ shop, isDirect, epoch, ...initial }: Props): ReactNode {
  // The page may stay open after its buyer has signed out in another tab.
  const hasLeft = useCartStore((cart) => cart.epoch > epoch);
  const { email = "", processingUrl, unfinished }: Partial<RecentOrders> = hasLeft ? {} : initial;
  const all = useShownLines(shop);
  const lines = withinLimits(all);
  const [codes, setCodes] = useDiscountCodes(initial.codes);
  const state = useQuote(lines, codes, initial.quoted);
  const { area, remove } = useRemoval(({ message, undo }) =>
    toast(message, { action: { label: "Undo", onClick: undo } }),
  );
  const groups = groupByShop(lines, state.quoted);
  const shops = groups.length > 1 ? ` from ${groups.length} shops` : "";

  return (
    <div ref={area} tabIndex={-1} className="page flex max-w-6xl flex-col gap-6 py-8 outline-none sm:py-10">
      <PageHeader title={shop ? "Checkout" : "Your cart"} description={itemCount(countItems(all)) + shops} />
      {processingUrl && <ProcessingNotice receiptUrl={processingUrl} />}
      {groups.length === 0 ? (
        <div key="empty" className="flex flex-col gap-4">
          {unfinished && <UnfinishedNotice {...unfinished} />}
          <EmptyCart shop={shop} />
          {shop && <OtherShops shop={shop} />}
        </div>
      ) : (
        <div
          key="filled"
          className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem] lg:gap-8"
        >
          <div className="flex flex-col gap-4">
            <OverLimitNotice waiting={all.length - lines.length} />
            {groups.map((group) => (
              <ShopLines
                key={group.shop}
                group={group}
                heading="h2"
                isStale={!state.isCurrent}
                hasFooter={groups.length > 1}
                remove={remove}
                action={isDirect ? undefined : submitQuantityAction}
              />
            ))}
            {shop && <OtherShops shop={shop} />}
          </div>
          <Card className="flex flex-col gap-5 shadow-hard lg:sticky lg:top-22">
            <CardTitle>Summary</CardTitle>
            <Totals quote={state.quoted?.quote} isStale={!state.isCurrent} />
            <DiscountCodes lines={lines} codes={codes} quote={state.quoted?.quote} onChange={setCodes} />
            <PayForm
              key={String(hasLeft)}
              lines={lines}
              state={state}
              email={email}
              shop={shop}
              isDirect={isDirect}
            />
            <QuoteError error={state.error} refresh={state.refresh} />
          </Card>
        </div>
      )}
    </div>
  );
}
