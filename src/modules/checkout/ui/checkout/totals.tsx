import type { ReactNode } from "react";
import { sum } from "@/lib/money";
import type { Quote } from "@/modules/checkout/quote";
import { AmountRow } from "../lines/amount-row";

export function Totals({ quote, isStale }: { quote: Quote | undefined; isStale: boolean }): ReactNode {
  const across = (part: "subtotal" | "discount" | "shipping"): number | undefined =>
    quote && sum(quote.shops.map((shop) => shop[part]));
  const discount = across("discount") ?? 0;

  return (
    <div className="flex flex-col gap-2">
      <AmountRow label="Subtotal" amount={across("subtotal")} isStale={isStale} />
      {discount > 0 && (
        <AmountRow label="Discount" amount={-discount} isStale={isStale} className="text-success" />
      )}
      {quote?.needsShipping && <AmountRow label="Shipping" amount={across("shipping")} isStale={isStale} />}
      <AmountRow
        label="Total"
        amount={quote?.total}
        isStale={isStale}
        className="border-t pt-3 text-2xl font-bold"
      />
    </div>
  );
}
