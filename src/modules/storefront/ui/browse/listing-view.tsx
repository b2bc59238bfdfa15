import { ArrowRightIcon, PackageOpenIcon, SearchXIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import type { Category } from "@/modules/products/categories";
import { shelfUrl } from "@/modules/storefront/filters";
import type { Listing } from "@/modules/storefront/server/browse";
import { AppliedFilters } from "./applied-filters";
import { FilterPanel, FilterPanelButton } from "./filter-panel";
import { ProductGrid } from "./product-grid";
import { SortLinks } from "./sort-links";

type Props = { listing: Listing; categories: Category[]; forSale?: boolean };

export function ListingView({ listing, categories, forSale }: Props): ReactNode {
  const { items, filters, shop } = listing;

  if (items.length === 0 && !Object.values(filters).some(Boolean)) {
    return (
      <EmptyState
        icon={<PackageOpenIcon />}
        title="Nothing on sale yet"
        description="The shelves are still being filled. Come back soon."
      />
    );
  }

  return (
    <div className="flex items-start gap-8">
      <FilterPanel listing={listing} categories={categories} />
      <div className="flex min-w-0 flex-1 flex-col gap-5">
        <h2 className="sr-only">Products</h2>
        <div className="flex gap-2 lg:-ml-1">
          <FilterPanelButton />
          <SortLinks shelf={listing} />
        </div>
        <AppliedFilters shelf={listing} />
        {listing.notices.length > 0 && <Alert variant="warning">{listing.notices.join(" ")}</Alert>}
        {items.length > 0 ? (
          <ProductGrid
            products={items}
            shop={shop}
            forSale={forSale}
            priority
            className="sm:grid-cols-3 md:grid-cols-3"
          />
        ) : (
          <EmptyState
            icon={<SearchXIcon />}
            title="No products found"
            description="Try other words, or fewer filters."
          >
            <Button asChild variant="pink">
              <a href={shelfUrl({ shop, filters: {} })}>Show everything</a>
            </Button>
          </EmptyState>
        )}
        <Paging listing={listing} />
      </div>
    </div>
  );
}

function Paging({ listing }: { listing: Listing }): ReactNode {
  const { filters, nextCursor } = listing;
  if (!filters.cursor && !nextCursor) return null;

  return (
    <nav aria-label="Pages" className="mt-4 flex justify-center gap-3">
      {filters.cursor && (
        <Button asChild variant="elevated" size="lg">
          <a href={shelfUrl(listing)}>First page</a>
        </Button>
      )}
      {nextCursor && (
        <Button asChild size="lg">
          <a href={shelfUrl(listing, { cursor: nextCursor })} rel="next">
            Next page <ArrowRightIcon />
          </a>
        </Button>
      )}
    </nav>
  );
}
