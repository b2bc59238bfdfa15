"use client";

import { type ReactNode, useState } from "react";
import { BuyNowButton } from "@/modules/checkout/ui/buy-now-button";
import { CartButton, CartQuantity } from "@/modules/checkout/ui/lazy";
import type { ProductKind } from "@/modules/products/product";
import { PriceTag } from "@/modules/products/ui/price-tag";
import { LibraryLink } from "./library-link";
import { type Option, VariantPicker } from "./variant-picker";

type Props = {
  shop: string;
  productId: string;
  kind: ProductKind;
  options: Option[];
  forSale: boolean;
  /** Its owner has no use for "Buy now". */
  isBoughtOnce: boolean;
};

export function PurchasePanel({ shop, productId, kind, options, forSale, isBoughtOnce }: Props): ReactNode {
  const [chosenId, setChosenId] = useState(options.find(({ stock }) => stock !== 0)?.id);
  const [wanted, setWanted] = useState(1);
  const chosen = options.find(({ id }) => id === chosenId) ?? options[0];
  if (!chosen) return null;

  const soldOut = chosen.stock === 0;
  const quantity = Math.min(wanted, chosen.stock || wanted);
  const line = { tenantSlug: shop, productId, variantId: chosen.id, quantity, soldOut };
  const buyNow = <BuyNowButton {...line} size="lg" />;

  return (
    <>
      <p className="flex flex-wrap items-center justify-between gap-3">
        <PriceTag className="text-2xl sm:text-3xl">{chosen.priceLabel}</PriceTag>
        <span key={chosen.id} className="font-medium">
          {chosen.stockLabel}
        </span>
      </p>
      {options.length > 1 && <VariantPicker options={options} chosen={chosen} onChoose={setChosenId} />}
      {forSale && kind === "physical" && !soldOut && (
        <div className="flex items-center justify-between gap-3 font-bold">
          <span aria-hidden>Quantity</span>
          <CartQuantity key={chosen.id} {...line} stock={chosen.stock} onChange={setWanted} />
        </div>
      )}
      {forSale && (
        <div className="mt-1 grid gap-3 lg:grid-cols-2">
          <CartButton {...line} kind={kind} size="lg" />
          {isBoughtOnce ? <LibraryLink productId={productId} size="lg" otherwise={buyNow} /> : buyNow}
        </div>
      )}
    </>
  );
}
