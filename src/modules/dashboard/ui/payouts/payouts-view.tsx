import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { getConfig } from "@/lib/config";
import type { ShopViewProps } from "@/modules/dashboard/page-props";
import { lifetimeTotals } from "@/modules/dashboard/server/shop-days";
import { earningsOf } from "@/modules/dashboard/totals";
import { AmountList, owedLine } from "../amount-list";
import { Section } from "../section";
import { PayoutAccount } from "./payout-account";

export async function PayoutsView({ shop, query }: ShopViewProps): Promise<ReactNode> {
  const totals = await lifetimeTotals(shop.id);

  return (
    <>
      <PageHeader
        title="Payouts"
        description={`The marketplace keeps ${getConfig().feeBasisPoints / 100}% of your products' price after discounts, and gives its share back when you refund.`}
      />
      <div className="grid items-start gap-6 md:grid-cols-2">
        <PayoutAccount shop={shop} linkExpired={query.link === "expired"} />
        <Section title="Since you opened">
          <AmountList
            lines={[
              { label: "Revenue", amount: totals.revenue },
              { label: "Refunds and disputes", amount: -totals.refunded },
              { label: "Fees", amount: -totals.fees },
              { label: "Earnings", amount: earningsOf(totals), isTotal: true },
              { label: "Paid out", amount: totals.paidOut },
              owedLine(earningsOf(totals) - totals.paidOut),
            ]}
          />
        </Section>
      </div>
    </>
  );
}
