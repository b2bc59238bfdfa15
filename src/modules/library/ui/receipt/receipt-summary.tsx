import type { ReactNode } from "react";
import { Card, CardTitle } from "@/components/ui/card";
import { formatDateTime } from "@/lib/dates";
import { formatMoney, sum } from "@/lib/money";
import { cn } from "@/lib/utils";
import { addressLines } from "@/modules/orders/order";
import type { OrderDetails } from "@/modules/orders/server/find-order";
import { OrderStatusBadge } from "../order-status";

function Amount({
  label,
  value,
  className,
}: {
  label: string;
  value: string;
  className?: string;
}): ReactNode {
  return (
    <div className={cn("flex justify-between gap-4", className)}>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  );
}

function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt className="text-muted-foreground">{label}</dt>
      <dd className="whitespace-pre-line wrap-anywhere">{children}</dd>
    </div>
  );
}

export function ReceiptSummary({ order }: { order: OrderDetails }): ReactNode {
  const totalOf = (part: "subtotal" | "discount" | "shipping" | "refunded" | "disputed"): number =>
    sum(order.sales.map((sale) => sale[part]));

  return (
    <Card className="flex flex-col gap-4">
      <div className="flex items-center justify-between gap-4">
        <CardTitle>Summary</CardTitle>
        <OrderStatusBadge order={order} />
      </div>
      <dl className="flex flex-col gap-2">
        <Amount label="Items" value={formatMoney(totalOf("subtotal"))} />
        {totalOf("discount") > 0 && <Amount label="Discount" value={formatMoney(-totalOf("discount"))} />}
        {order.sales.some((sale) => sale.needsShipping) && (
          <Amount label="Shipping" value={formatMoney(totalOf("shipping"))} />
        )}
        <Amount label="Total" value={formatMoney(order.total)} className="border-t pt-2 text-lg font-bold" />
        {totalOf("refunded") > 0 && <Amount label="Refunded" value={formatMoney(totalOf("refunded"))} />}
        {totalOf("disputed") > 0 && <Amount label="Disputed" value={formatMoney(totalOf("disputed"))} />}
      </dl>
      <dl className="flex flex-col gap-3 border-t border-black/15 pt-4 text-sm">
        <Fact label="Order">{order.id}</Fact>
        <Fact label="Date">{formatDateTime(order.paidAt ?? order.createdAt)}</Fact>
        <Fact label="Buyer">{order.email}</Fact>
        {order.shippingAddress && (
          <Fact label="Ships to">{addressLines(order.shippingAddress).join("\n")}</Fact>
        )}
      </dl>
    </Card>
  );
}
