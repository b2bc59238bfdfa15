import type { ReactNode } from "react";
import { Card, CardTitle } from "@/components/ui/card";
import { formatMoney } from "@/lib/money";
import type { RemoteQuote, RemoteQuoteLine } from "@/modules/checkout/remote/answers";

function Line({ line }: { line: RemoteQuoteLine }): ReactNode {
  return (
    <li className="flex items-start gap-3">
      {line.image && (
        <img
          src={line.image.thumbnailUrl}
          alt=""
          className="size-16 shrink-0 rounded-md border object-cover"
        />
      )}
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p className="font-medium">{line.name}</p>
        <p className="text-sm text-muted-foreground">
          {[line.variantName, line.quantity > 1 && `${line.quantity} × ${formatMoney(line.unitPrice)}`]
            .filter(Boolean)
            .join(" · ")}
        </p>
        {line.problem && <p className="text-sm font-medium text-destructive">{line.problem.message}</p>}
      </div>
      {!line.problem && <p className="font-bold">{formatMoney(line.total)}</p>}
    </li>
  );
}

export function QuotedShops({ quote }: { quote: RemoteQuote }): ReactNode {
  return quote.shops.map((shop) => (
    <Card key={shop.shop} className="flex flex-col gap-4">
      <CardTitle className="wrap-anywhere">{shop.shopName}</CardTitle>
      <ul className="flex flex-col gap-3">
        {shop.lines.map((line) => (
          <Line key={`${line.productId} ${line.variantId}`} line={line} />
        ))}
      </ul>
      {shop.discountCode && (
        <p className="text-sm">{`${shop.discountCode} took off ${formatMoney(shop.discount)}.`}</p>
      )}
      {shop.shipping > 0 && (
        <p className="flex justify-between">
          Shipping <span className="font-bold">{formatMoney(shop.shipping)}</span>
        </p>
      )}
    </Card>
  ));
}
