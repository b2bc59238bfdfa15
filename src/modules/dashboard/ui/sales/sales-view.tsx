import { DownloadIcon, PackageCheckIcon, ReceiptTextIcon, SearchXIcon } from "lucide-react";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { SearchForm } from "@/components/ui/search-form";
import { TabLinks } from "@/components/ui/tab-links";
import { attempt } from "@/lib/action-result";
import { PAGE_SIZE } from "@/lib/db/paging";
import type { ShopViewProps } from "@/modules/dashboard/page-props";
import { dashboardApiUrl, dashboardUrl } from "@/modules/dashboard/urls";
import { listSales } from "@/modules/orders/server/sales";
import { SaleList } from "./sale-list";

export async function SalesView({ shop, query }: ShopViewProps): Promise<ReactNode> {
  const q = query.q?.trim();
  const toShip = query.show === "to-ship";
  const page = await attempt(() => listSales(shop.id, { q, toShip, cursor: query.cursor, limit: PAGE_SIZE }));
  const { items, nextCursor } = page.ok ? page.value : notFound();
  const filterOf = (onlyToShip: boolean): Record<string, string | undefined> => ({
    q,
    show: onlyToShip ? "to-ship" : undefined,
  });
  const urlOf = (onlyToShip: boolean): string => dashboardUrl(shop.slug, "/sales", filterOf(onlyToShip));

  return (
    <>
      <PageHeader title="Sales">
        {items.length > 0 && (
          <Button asChild variant="elevated">
            <a download href={dashboardApiUrl(shop.slug, "/sales.csv", filterOf(toShip))}>
              <DownloadIcon />
              Export as CSV
            </a>
          </Button>
        )}
      </PageHeader>
      {items.length === 0 && !q && !toShip ? (
        <EmptyState
          icon={<ReceiptTextIcon />}
          title="No sales yet"
          description="Share your shop's link. You get a mail for each sale."
        />
      ) : (
        <div className="flex flex-col gap-4">
          <SearchForm label="Email or order number" value={q}>
            {toShip && <input type="hidden" name="show" value="to-ship" />}
          </SearchForm>
          <TabLinks
            label="Show"
            current={urlOf(toShip)}
            links={[
              { href: urlOf(false), label: "All" },
              { href: urlOf(true), label: "To ship" },
            ]}
          />
          {items.length > 0 ? <SaleList slug={shop.slug} sales={items} /> : <NoMatch isSearch={Boolean(q)} />}
          <Pager query={query} nextCursor={nextCursor} />
        </div>
      )}
    </>
  );
}

function NoMatch({ isSearch }: { isSearch: boolean }): ReactNode {
  return isSearch ? (
    <EmptyState
      icon={<SearchXIcon />}
      title="No sale matches"
      description="Type the beginning of an email address or an order number."
    />
  ) : (
    <EmptyState
      icon={<PackageCheckIcon />}
      title="Nothing to ship"
      description="Every parcel is on its way."
    />
  );
}
