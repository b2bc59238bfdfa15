import type { ReactNode } from "react";
import { SearchForm } from "@/components/ui/search-form";
import { formatDateTime } from "@/lib/dates";
import { formatMoney } from "@/lib/money";
import { OrderStatusBadge, STATUS_LABELS } from "@/modules/library/ui/order-status";
import type { Sale } from "@/modules/orders/schema";
import type { OrderRow } from "../server/orders";
import { Listing, type ListProps, RowText, ShowFilter } from "./listing";

function describe(sale: Sale): string {
  const parts = [
    formatMoney(sale.total),
    sale.paidAt && `fee ${formatMoney(sale.fee)}`,
    sale.refunded > 0 && `refunded ${formatMoney(sale.refunded)}`,
    sale.disputed > 0 && `disputed ${formatMoney(sale.disputed)}`,
  ];
  return parts.filter(Boolean).join(", ");
}

function orderRow(order: OrderRow): ReactNode {
  return (
    <>
      <RowText title={order.email || "Deleted account"}>
        {formatDateTime(order.createdAt)} · {order.id}
      </RowText>
      <ul className="min-w-0 flex-1 basis-64 text-sm wrap-anywhere">
        {order.sales.map(({ sale, shop }) => (
          <li key={sale.id}>
            <span className="font-medium">{shop}</span> {describe(sale)}
          </li>
        ))}
      </ul>
      <div className="flex w-56 items-center gap-4 sm:justify-end">
        <OrderStatusBadge order={order} />
        <p className="font-bold sm:min-w-18 sm:text-right">{formatMoney(order.total)}</p>
      </div>
    </>
  );
}

export function OrdersView({ page, query }: ListProps<OrderRow>): ReactNode {
  return (
    <>
      <SearchForm label="Buyer's email, order ID or charge ID" value={query.q}>
        <ShowFilter value={query.show} options={STATUS_LABELS} />
      </SearchForm>
      <Listing page={page} query={query} things="orders" row={orderRow} />
    </>
  );
}
