import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Pager } from "@/components/ui/pager";
import { formatDate } from "@/lib/dates";
import type { Page, PageQuery } from "@/lib/db/paging";
import { formatMoney } from "@/lib/money";
import type { PastOrder } from "../server/order-history";
import { NothingBought } from "./library-view";
import { OrderStatusBadge, SaleStatus } from "./order-status";

function OrderCard({ order }: { order: PastOrder }): ReactNode {
  return (
    <Card className="flex flex-col gap-4">
      <div className="flex flex-wrap items-center gap-3">
        <h2 className="text-lg font-bold">
          {formatDate(order.paidAt ?? order.createdAt)} · {formatMoney(order.total)}
        </h2>
        <OrderStatusBadge order={order} />
        <Button asChild variant="elevated" size="sm" className="sm:ml-auto">
          <Link href={`/orders/${order.id}`}>View receipt</Link>
        </Button>
      </div>
      {order.sales.map(({ sale, shopName, names }) => (
        <div
          key={sale.id}
          className="flex flex-wrap items-center justify-between gap-2 border-t border-black/15 pt-4"
        >
          <div className="min-w-0 wrap-anywhere">
            <p className="line-clamp-2 font-medium">{names.join(", ")}</p>
            <p className="text-sm text-muted-foreground">
              {shopName}
              {sale.refunded > 0 && !sale.revokedAt && ` · ${formatMoney(sale.refunded)} refunded`}
            </p>
          </div>
          <SaleStatus sale={sale} />
        </div>
      ))}
    </Card>
  );
}

export function OrderHistoryView({ page, query }: { page: Page<PastOrder>; query: PageQuery }): ReactNode {
  if (page.items.length === 0) return <NothingBought title="No orders yet" />;
  return (
    <>
      {page.items.map((order) => (
        <OrderCard key={order.id} order={order} />
      ))}
      <Pager query={query} nextCursor={page.nextCursor} />
    </>
  );
}
