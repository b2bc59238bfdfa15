import type { ReactNode } from "react";
import { SORTS, type Sort } from "@/modules/products/product";
import { type Shelf, shelfUrl } from "@/modules/storefront/filters";
import { Chip } from "./chip";

const LABELS: Record<Sort, string> = {
  relevance: "Best match",
  newest: "Newest",
  "best-selling": "Best selling",
  "top-rated": "Top rated",
  "price-asc": "Lowest price",
  "price-desc": "Highest price",
};

export function SortLinks({ shelf }: { shelf: Shelf }): ReactNode {
  const { q, sort: chosen } = shelf.filters;
  const usual: Sort = q ? "relevance" : "newest";

  return (
    <nav
      aria-label="Sort by"
      className="-my-1 -mr-4 flex min-w-0 gap-2 overflow-x-auto p-1 pr-4 [scrollbar-width:none]"
    >
      {SORTS.filter((sort) => q || sort !== "relevance").map((sort) => (
        <Chip
          key={sort}
          href={shelfUrl(shelf, { sort: sort === usual ? undefined : sort })}
          isCurrent={sort === (chosen ?? usual)}
          className="aria-[current]:[scroll-initial-target:nearest]"
        >
          {LABELS[sort]}
        </Chip>
      ))}
    </nav>
  );
}
