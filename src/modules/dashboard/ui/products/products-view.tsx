import { PackageIcon, PlusIcon, SearchXIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { SearchForm } from "@/components/ui/search-form";
import { TabLinks } from "@/components/ui/tab-links";
import type { ShopViewProps } from "@/modules/dashboard/page-props";
import { dashboardUrl } from "@/modules/dashboard/urls";
import { PRODUCT_STATUSES } from "@/modules/products/product";
import { listOwnProducts } from "@/modules/products/server/list-own-products";
import { RowList } from "../row-list";
import { ProductRow } from "./product-row";
import { STATUS_LABELS } from "./status-badge";

export async function ProductsView({ shop, query }: ShopViewProps): Promise<ReactNode> {
  const q = query.q?.trim();
  const status = PRODUCT_STATUSES.find((known) => known === query.status);
  const { items, nextCursor } = await listOwnProducts(shop.id, { q, status, cursor: query.cursor });
  const urlOf = (status?: string): string => dashboardUrl(shop.slug, "/products", { q, status });
  const tabs = [undefined, ...PRODUCT_STATUSES].map((each) => ({
    href: urlOf(each),
    label: each ? STATUS_LABELS[each] : "All",
  }));

  return (
    <>
      <PageHeader title="Products">
        <Button asChild variant="pink">
          <Link href={dashboardUrl(shop.slug, "/products/new")}>
            <PlusIcon />
            New product
          </Link>
        </Button>
      </PageHeader>
      {items.length === 0 && !q && !status && !query.cursor ? (
        <NoProducts slug={shop.slug} />
      ) : (
        <div className="flex flex-col gap-4">
          <SearchForm label="Search products" value={q}>
            {status && <input type="hidden" name="status" value={status} />}
          </SearchForm>
          <TabLinks label="Status" links={tabs} current={urlOf(status)} />
          {items.length === 0 ? (
            <EmptyState
              icon={<SearchXIcon />}
              title="No product matches"
              description="Try other words, or another status."
            />
          ) : (
            <RowList label="Products">
              {items.map((product) => (
                <ProductRow key={product.id} slug={shop.slug} product={product} />
              ))}
            </RowList>
          )}
          <Pager query={query} nextCursor={nextCursor} />
        </div>
      )}
    </>
  );
}

function NoProducts({ slug }: { slug: string }): ReactNode {
  return (
    <EmptyState
      icon={<PackageIcon />}
      title="Nothing to sell yet"
      description="Add your first product, or bring a catalogue from Shopify, WooCommerce or a spreadsheet."
    >
      <Button asChild>
        <Link href={dashboardUrl(slug, "/products/new")}>Add a product</Link>
      </Button>
      <Button asChild variant="elevated">
        <Link href={dashboardUrl(slug, "/import")}>Import a catalogue</Link>
      </Button>
    </EmptyState>
  );
}
