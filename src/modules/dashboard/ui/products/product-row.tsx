import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Picture } from "@/components/ui/picture";
import { formatMoneyRange } from "@/lib/money";
import { dashboardUrl } from "@/modules/dashboard/urls";
import type { OwnProduct } from "@/modules/products/server/list-own-products";
import { Row } from "../row-list";
import { StatusBadge } from "./status-badge";

function priceOf({ lowestPrice, highestPrice }: OwnProduct): string {
  return highestPrice === 0 ? "Free" : formatMoneyRange(lowestPrice, highestPrice);
}

export function ProductRow({ slug, product }: { slug: string; product: OwnProduct }): ReactNode {
  const { id, name, kind, status, stock, unitsSold } = product;
  const facts = [priceOf(product), `${unitsSold} sold`, ...(stock ? [`${stock} in stock`] : [])];

  return (
    <Row>
      <Picture picture={product.image} sizes="56px" alt="" className="size-14 shrink-0 rounded-md border" />
      <div className="flex min-w-0 grow flex-col gap-x-4 gap-y-1 sm:flex-row sm:items-center">
        <div className="min-w-0 grow">
          <Link href={dashboardUrl(slug, `/products/${id}`)} className="row-link line-clamp-2 font-semibold">
            {name}
          </Link>
          <p className="text-sm text-muted-foreground">{facts.join(" · ")}</p>
        </div>
        <div className="flex shrink-0 flex-wrap gap-1.5">
          {product.hidden && <Badge variant="destructive">Hidden by the operator</Badge>}
          {kind === "digital" && !product.hasFile && <Badge variant="warning">No file</Badge>}
          {stock === 0 && <Badge variant="warning">Sold out</Badge>}
          <StatusBadge status={status} />
        </div>
      </div>
    </Row>
  );
}
