import type { ReactNode } from "react";
import { cn } from "@/lib/utils";
import { CATEGORIES, findCategory } from "@/modules/products/categories";
import type { Filters } from "@/modules/storefront/filters";
import { browse } from "@/modules/storefront/server/browse";
import { Breadcrumbs } from "./breadcrumbs";
import { categoryLook } from "./category-look";
import { ListingView } from "./listing-view";

export function browseTitle({ q, category = "" }: Filters): string {
  return q ? `Results for “${q}”` : (findCategory(category)?.name ?? "All products");
}

/** Products of all shops: a category, a search, or everything. */
export async function BrowseView({ filters }: { filters: Filters }): Promise<ReactNode> {
  const listing = await browse({ filters });
  const { category } = listing.filters;
  const { icon: Icon, tint } = categoryLook(category);

  return (
    <>
      <div className={cn("border-b", tint)}>
        <div className="page flex items-center justify-between gap-6 py-6 lg:py-9">
          <div className="min-w-0">
            <Breadcrumbs category={category?.includes("/") ? category.split("/")[0] : undefined} />
            <h1 className="line-clamp-2 pb-1.5 text-4xl font-bold tracking-tighter wrap-anywhere sm:text-6xl">
              {browseTitle(listing.filters)}
            </h1>
          </div>
          <div className="grid size-24 shrink-0 rotate-6 place-items-center rounded-2xl border bg-white shadow-hard max-sm:hidden">
            <Icon size={52} strokeWidth={1.25} />
          </div>
        </div>
      </div>
      <div className="page pt-6 pb-16 lg:pt-10">
        <ListingView listing={listing} categories={CATEGORIES} />
      </div>
    </>
  );
}
