import type { ReactNode } from "react";
import { CopyButton } from "@/components/ui/copy-button";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardUrl } from "@/modules/dashboard/urls";
import type { Balances } from "@/modules/orders/ledger";
import { addressLines } from "@/modules/orders/order";
import type { ShopSale } from "@/modules/orders/server/sales";
import { BackLink } from "../back-link";
import { LocalTime } from "../local-time";
import { Section } from "../section";
import { RefundButton } from "./refund-button";
import { RefundHistory } from "./refund-history";
import { SaleAmounts } from "./sale-amounts";
import { SaleBadges } from "./sale-badges";
import { buyerOf } from "./sale-list";
import { ShipmentForm } from "./shipment-form";

export function SaleView({
  slug,
  sale,
}: {
  slug: string;
  sale: ShopSale & { balances: Balances };
}): ReactNode {
  return (
    <>
      <BackLink href={dashboardUrl(slug, "/sales")}>All sales</BackLink>
      <PageHeader title="Sale" description={<LocalTime date={sale.paidAt} />}>
        <SaleBadges sale={sale} />
        {sale.refundable > 0 && (
          <RefundButton
            slug={slug}
            saleId={sale.id}
            refundable={sale.refundable}
            refundsSeen={sale.refunds.length}
            canRestock={!sale.restockedAt && sale.lines.some((line) => line.fromStock)}
          />
        )}
      </PageHeader>
      <div className="grid items-start gap-6 md:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-6">
          <SaleAmounts sale={sale} />
          <RefundHistory refunds={sale.refunds} />
        </div>
        <div className="flex min-w-0 flex-col gap-6 wrap-anywhere">
          <Section title="Buyer" description={`Order ${sale.orderId}`}>
            {sale.email ? (
              <a href={`mailto:${encodeURIComponent(sale.email).replace("%40", "@")}`} className="link w-fit">
                {sale.email}
              </a>
            ) : (
              buyerOf(sale)
            )}
          </Section>
          {sale.needsShipping && <Shipping slug={slug} sale={sale} />}
        </div>
      </div>
    </>
  );
}

function Shipping({ slug, sale }: { slug: string; sale: ShopSale }): ReactNode {
  const address = sale.shippingAddress && addressLines(sale.shippingAddress).join("\n");

  return (
    <Section
      title="Shipping"
      description={
        sale.shippedAt && (
          <>
            Shipped <LocalTime date={sale.shippedAt} />
          </>
        )
      }
      action={address && <CopyButton text={address}>Copy address</CopyButton>}
    >
      <p className="whitespace-pre-line">{address ?? "The address is no longer stored."}</p>
      {!sale.revokedAt && (
        <ShipmentForm
          slug={slug}
          saleId={sale.id}
          isShipped={sale.shippedAt !== null}
          trackingNumber={sale.trackingNumber}
        />
      )}
    </Section>
  );
}
