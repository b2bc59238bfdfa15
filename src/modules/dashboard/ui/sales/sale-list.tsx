import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { formatMoney } from "@/lib/money";
import { dashboardUrl } from "@/modules/dashboard/urls";
import type { ShopSale } from "@/modules/orders/server/sales";
import { LocalTime } from "../local-time";
import { Row, RowList } from "../row-list";
import { SaleBadges } from "./sale-badges";

export function buyerOf(sale: ShopSale): string {
  return sale.email || "A buyer who erased their data";
}

function summaryOf({ lines }: ShopSale): string {
  return `${lines[0]?.name}${lines.length > 1 ? ` and ${lines.length - 1} more` : ""}`;
}

export function SaleList({ slug, sales }: { slug: string; sales: ShopSale[] }): ReactNode {
  return (
    <RowList label="Sales">
      {sales.map((sale) => (
        <Row key={sale.id}>
          <div className="min-w-0 grow">
            <Link
              href={dashboardUrl(slug, `/sales/${sale.id}`)}
              className="row-link line-clamp-2 font-semibold"
            >
              {summaryOf(sale)}
            </Link>
            <p className="flex flex-wrap gap-x-3 text-sm text-muted-foreground">
              <span>{buyerOf(sale)}</span>
              <LocalTime date={sale.paidAt} />
            </p>
          </div>
          <div className="flex shrink-0 flex-col items-end gap-y-1">
            <span className="font-semibold tabular-nums">
              {sale.total === 0 ? "Free" : formatMoney(sale.total)}
            </span>
            <SaleBadges sale={sale} />
          </div>
        </Row>
      ))}
    </RowList>
  );
}
