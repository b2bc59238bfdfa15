import { ChartColumnIcon } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { TabLinks } from "@/components/ui/tab-links";
import { formatMoney } from "@/lib/money";
import type { ShopViewProps } from "@/modules/dashboard/page-props";
import { listShopDays } from "@/modules/dashboard/server/shop-days";
import {
  addUp,
  bucketsOf,
  DEFAULT_PERIOD,
  earningsOf,
  firstDayOf,
  PERIODS,
  type Period,
} from "@/modules/dashboard/totals";
import { dashboardUrl } from "@/modules/dashboard/urls";
import { Section } from "../section";
import { withLabels } from "./bucket-label";
import { RevenueChart } from "./revenue-chart";
import { RevenueTable } from "./revenue-table";
import { Stats } from "./stats";

export async function Revenue({ shop, query }: ShopViewProps): Promise<ReactNode> {
  const now = new Date();
  const period = PERIODS.find(({ id }) => id === query.period) ?? DEFAULT_PERIOD;
  const days = await listShopDays(shop.id, firstDayOf(period, now));
  const buckets = withLabels(bucketsOf(period, days, now), period);
  const totals = addUp(buckets);
  const urlOf = ({ id }: Period): string => dashboardUrl(shop.slug, "", { period: id });

  return (
    <div className="flex flex-col gap-4">
      <TabLinks
        label="Period"
        links={PERIODS.map((each) => ({ href: urlOf(each), label: each.label }))}
        current={urlOf(period)}
      />
      <Stats
        stats={[
          {
            label: "Revenue",
            value: formatMoney(totals.revenue),
            hint: totals.sales === 1 ? "1 sale" : `${totals.sales} sales`,
          },
          { label: "Refunds", value: formatMoney(totals.refunded) },
          { label: "Fees", value: formatMoney(totals.fees) },
          {
            label: "Earnings",
            value: formatMoney(earningsOf(totals)),
            hint: "What you keep",
            highlighted: true,
          },
        ]}
      />
      <Section
        title={`Revenue by ${period.unit}`}
        description="Before refunds and fees. Days change at midnight UTC."
      >
        {totals.revenue > 0 ? (
          <>
            <RevenueChart buckets={buckets} />
            <RevenueTable buckets={buckets} />
          </>
        ) : (
          <EmptyState
            icon={<ChartColumnIcon />}
            title={`No revenue in the last ${period.label}`}
            description="Each paid sale adds to this chart at once."
            className="bg-background"
          />
        )}
      </Section>
    </div>
  );
}
