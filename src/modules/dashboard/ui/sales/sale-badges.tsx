import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Sale } from "@/modules/orders/schema";

export function SaleBadges({ sale }: { sale: Sale }): ReactNode {
  return (
    <>
      {sale.disputed > 0 && <Badge variant="destructive">Disputed</Badge>}
      {sale.refunded > 0 && (
        <Badge variant="muted">{sale.refunded === sale.total ? "Refunded" : "Partly refunded"}</Badge>
      )}
      {sale.shippedAt && <Badge variant="success">Shipped</Badge>}
      {sale.needsShipping && !sale.shippedAt && !sale.revokedAt && <Badge variant="warning">To ship</Badge>}
    </>
  );
}
