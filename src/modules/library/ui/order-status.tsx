import type { ReactNode } from "react";
import { Badge, type BadgeVariant } from "@/components/ui/badge";
import { formatDate } from "@/lib/dates";
import type { OrderStatus } from "@/modules/orders/order";
import type { Order, Sale } from "@/modules/orders/schema";

export const STATUS_LABELS: Record<OrderStatus, string> = {
  pending: "Awaiting payment",
  paid: "Paid",
  expired: "Expired",
  failed: "Payment failed",
  refunded: "Refunded",
};

const STATUS_VARIANTS: Record<OrderStatus, BadgeVariant> = {
  pending: "warning",
  paid: "success",
  expired: "muted",
  failed: "destructive",
  refunded: "muted",
};

export function OrderStatusBadge({ order }: { order: Pick<Order, "status"> }): ReactNode {
  return <Badge variant={STATUS_VARIANTS[order.status]}>{STATUS_LABELS[order.status]}</Badge>;
}

/** What has happened to one shop's part of an order since it was paid. */
export function SaleStatus({ sale }: { sale: Sale }): ReactNode {
  if (!sale.paidAt) return null;
  if (sale.revokedAt) return <Badge variant="muted">Refunded in full</Badge>;
  if (!sale.needsShipping) return null;
  if (!sale.shippedAt) return <Badge variant="warning">Not shipped yet</Badge>;

  return (
    <p className="flex min-w-0 flex-wrap items-center gap-2 text-sm">
      <Badge variant="success">Shipped {formatDate(sale.shippedAt)}</Badge>
      {sale.trackingNumber && (
        <span className="wrap-anywhere">
          Tracking number <strong className="select-all">{sale.trackingNumber}</strong>
        </span>
      )}
    </p>
  );
}
