import { PackageOpenIcon } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import type { Product, Sort } from "@/modules/products/product";
import { shelfUrl } from "@/modules/storefront/filters";
import { readHome } from "@/modules/storefront/server/home";
import { ProductGrid } from "../browse/product-grid";
import { Section } from "../section";
import { CategoryTiles } from "./category-tiles";
import { Hero } from "./hero";
import { SellerInvitation } from "./seller-invitation";
import { ShopCard } from "./shop-card";

export async function HomeView(): Promise<ReactNode> {
  const { spotlight, bestSelling, topRated, newest, shops } = await readHome();

  return (
    <>
      <Hero products={spotlight} />
      <div className="page flex flex-col gap-12 pt-8 pb-20 sm:gap-16 sm:pt-10">
        <CategoryTiles />
        {shops.length === 0 && (
          <EmptyState
            icon={<PackageOpenIcon />}
            title="Nothing on sale yet"
            description="The first shop to open gets this page to itself."
          />
        )}
        <ProductSection title="Popular right now" sort="best-selling" products={bestSelling} />
        {shops.length > 0 && (
          <Section title="Shops worth a stop">
            <div className="grid gap-3 sm:grid-cols-2 sm:gap-5 lg:grid-cols-3">
              {shops.map((featured) => (
                <ShopCard key={featured.shop.id} {...featured} />
              ))}
            </div>
          </Section>
        )}
        <ProductSection title="Loved by buyers" sort="top-rated" products={topRated} />
        <ProductSection title="Just arrived" sort="newest" products={newest} />
        <SellerInvitation />
      </div>
    </>
  );
}

function ProductSection({
  title,
  sort,
  products,
}: {
  title: string;
  sort: Sort;
  products: Product[];
}): ReactNode {
  if (products.length === 0) return null;

  return (
    <Section title={title} moreUrl={shelfUrl({ filters: { sort } })}>
      <ProductGrid products={products} />
    </Section>
  );
}
