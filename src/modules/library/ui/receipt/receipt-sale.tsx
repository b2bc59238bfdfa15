import type { ReactNode } from "react";
import { Card, CardTitle } from "@/components/ui/card";
import { Picture } from "@/components/ui/picture";
import { formatMoney } from "@/lib/money";
import type { Receipt } from "@/modules/library/server/receipt";
import type { OrderLine } from "@/modules/orders/schema";
import type { OrderSale } from "@/modules/orders/server/find-order";
import { generateTenantURL } from "@/modules/tenants/urls";
import { Downloads, LicenseKey, NoFilesYet } from "../goods";
import { SaleStatus } from "../order-status";

function ReceiptLine({ line, receipt }: { line: OrderLine; receipt: Receipt }): ReactNode {
  const goods = receipt.goods.get(line.id);
  const isEmpty = line.kind === "digital" && goods?.downloads.length === 0 && !goods.licenseKey;
  const details = [
    line.variantName,
    line.quantity > 1 && `${line.quantity} × ${formatMoney(line.unitPrice)}`,
  ];

  return (
    <li className="flex flex-col gap-3 p-4 sm:px-6">
      <div className="flex items-center gap-3 sm:gap-4">
        <Picture
          picture={receipt.covers.get(line.productId)}
          sizes="64px"
          alt=""
          className="size-16 shrink-0 rounded-md border"
        />
        <div className="min-w-0 flex-1 wrap-anywhere">
          <h3 className="font-bold">{line.name}</h3>
          <p className="text-sm text-muted-foreground">{details.filter(Boolean).join(" · ")}</p>
        </div>
        <p className="font-medium">{formatMoney(line.unitPrice * line.quantity)}</p>
      </div>
      <Downloads downloads={goods?.downloads ?? []} />
      <LicenseKey value={goods?.licenseKey} />
      {isEmpty && <NoFilesYet />}
    </li>
  );
}

export function ReceiptSale({ sale, receipt }: { sale: OrderSale; receipt: Receipt }): ReactNode {
  return (
    <Card className="p-0 sm:p-0">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 border-b p-4 sm:px-6">
        <CardTitle className="min-w-0 wrap-anywhere">
          <a href={generateTenantURL(sale.shop.slug)} className="hover:underline">
            {sale.shop.name}
          </a>
        </CardTitle>
        <SaleStatus sale={sale} />
      </div>
      <ul className="ruled-faintly">
        {sale.lines.map((line) => (
          <ReceiptLine key={line.id} line={line} receipt={receipt} />
        ))}
      </ul>
    </Card>
  );
}
