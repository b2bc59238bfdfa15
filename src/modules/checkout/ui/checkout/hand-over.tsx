"use client";

import { ShoppingCart } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { marketplaceUrl } from "@/lib/public-settings";
import { postJson } from "@/modules/checkout/post-json";
import { plantSeed } from "@/modules/checkout/store/browser-cookies";
import { allLines, recordsOf } from "@/modules/checkout/store/carts";
import { MAX_RECORDS_SENT } from "@/modules/checkout/store/server-sync";
import { browserCart } from "@/modules/checkout/store/use-cart-store";

/** Gives the reason if it could not leave. */
async function leaveForMarketplace(shop: string): Promise<string | undefined> {
  const { epoch, accountId, tenantCarts } = browserCart.getState();
  const records = [...new Set([...allLines(tenantCarts), ...recordsOf(tenantCarts)])].slice(
    0,
    MAX_RECORDS_SENT,
  );
  if (records.length > 0) plantSeed();
  const result = await postJson<{ token: string }>("/api/cart/handover", { epoch, accountId, records });
  if (!result.ok) return result.failure.detail;

  const query = new URLSearchParams({ token: result.value.token, shop, search: location.search });
  location.replace(marketplaceUrl(`/api/cart/handover?${query}`));
}

/** The checkout page of a shop's own domain: it takes the cart to the marketplace, where the buyer pays. */
export function HandOver({ shop }: { shop: string }): ReactNode {
  const [error, setError] = useState<string>();
  useEffect(() => void leaveForMarketplace(shop).then(setError), [shop]);

  return (
    <div className="page flex max-w-6xl flex-col gap-6 py-8 sm:py-10">
      <PageHeader title="Checkout" />
      <EmptyState
        icon={<ShoppingCart aria-hidden />}
        title={error ? "The checkout could not be opened" : "Taking your cart to the checkout…"}
        description={error}
      >
        {error && (
          <Button type="button" variant="pink" onClick={() => leaveForMarketplace(shop).then(setError)}>
            Try again
          </Button>
        )}
      </EmptyState>
    </div>
  );
}
