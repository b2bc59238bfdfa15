import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import type { ShopViewProps } from "@/modules/dashboard/page-props";
import { progressOf } from "@/modules/dashboard/server/overview";
import { dashboardUrl } from "@/modules/dashboard/urls";
import { generateTenantURL } from "@/modules/tenants/urls";
import { ShareButtons } from "../share-buttons";
import { BestProducts } from "./best-products";
import { Checklist } from "./checklist";
import { LatestSales } from "./latest-sales";
import { Revenue } from "./revenue";

export async function OverviewView({ shop, query }: ShopViewProps): Promise<ReactNode> {
  const progress = await progressOf(shop);

  return (
    <>
      <PageHeader title="Overview">
        <ShareButtons url={generateTenantURL(shop.slug)}>View shop</ShareButtons>
      </PageHeader>
      {!progress.hasSold && <Checklist shop={shop} progress={progress} />}
      {progress.hasSold && !shop.payoutsReady && (
        <Alert variant="warning" title="Your shop cannot sell at the moment">
          Stripe cannot pay it.{" "}
          <Link href={dashboardUrl(shop.slug, "/payouts")} className="link font-bold">
            See what it needs
          </Link>
        </Alert>
      )}
      <Revenue shop={shop} query={query} />
      {progress.hasSold && (
        <div className="grid items-start gap-6 xl:grid-cols-2">
          <LatestSales shop={shop} />
          <BestProducts shop={shop} />
        </div>
      )}
    </>
  );
}
