import { SlidersHorizontalIcon, XIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { getPublicSettings } from "@/lib/public-settings";
import type { Category } from "@/modules/products/categories";
import type { Product } from "@/modules/products/product";
import { shelfUrl } from "@/modules/storefront/filters";
import type { Listing } from "@/modules/storefront/server/browse";
import { CategoryTree } from "./category-tree";
import { Chip } from "./chip";
import { PriceFilter } from "./price-filter";

const PANEL_ID: string = "filters";
const TAGS_OFFERED: number = 12;

function commonTags(products: Product[]): string[] {
  const uses = Map.groupBy(
    products.flatMap((product) => product.tags),
    (tag) => tag,
  );
  const commonFirst = [...uses].sort(([, a], [, b]) => b.length - a.length);
  return commonFirst.slice(0, TAGS_OFFERED).map(([tag]) => tag);
}

/** A column on a wide screen. On a narrow one it is a popover, which opens without any script. */
export function FilterPanel({
  listing,
  categories,
}: {
  listing: Listing;
  categories: Category[];
}): ReactNode {
  const tags = commonTags(listing.items);

  return (
    <section
      id={PANEL_ID}
      popover="auto"
      aria-label="Filters"
      className="w-72 ruled border bg-white backdrop:bg-black/50 max-lg:h-dvh lg:static lg:block lg:w-60 lg:shrink-0 lg:rounded-lg"
    >
      <div className="flex items-center justify-between p-4 text-xl font-bold lg:hidden">
        Filters
        <Button variant="ghost" size="icon-sm" aria-label="Close the filters" popoverTarget={PANEL_ID}>
          <XIcon />
        </Button>
      </div>
      {categories.length > 0 && (
        <Group title="Category">
          <CategoryTree shelf={listing} categories={categories} />
        </Group>
      )}
      <Group title={`Price in ${getPublicSettings().currency}`}>
        <PriceFilter shelf={listing} />
      </Group>
      {tags.length > 0 && (
        <Group title="Tags">
          <div className="flex flex-wrap gap-1.5">
            {tags.map((tag) => {
              const isCurrent = tag === listing.filters.tag;
              return (
                <Chip
                  key={tag}
                  href={shelfUrl(listing, { tag: isCurrent ? undefined : tag })}
                  isCurrent={isCurrent}
                  className="h-8 px-2.5"
                >
                  <span className="truncate">#{tag}</span>
                </Chip>
              );
            })}
          </div>
        </Group>
      )}
    </section>
  );
}

export function FilterPanelButton(): ReactNode {
  return (
    <Button variant="elevated" size="sm" popoverTarget={PANEL_ID} className="lg:hidden">
      <SlidersHorizontalIcon />
      Filters
    </Button>
  );
}

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="p-4 lg:px-5">
      <h2 className="mb-2 font-bold">{title}</h2>
      {children}
    </div>
  );
}
