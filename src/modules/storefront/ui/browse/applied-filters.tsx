import { XIcon } from "lucide-react";
import type { ReactNode } from "react";
import { getPublicSettings } from "@/lib/public-settings";
import { findCategory } from "@/modules/products/categories";
import { type Filters, type Shelf, shelfUrl } from "@/modules/storefront/filters";
import { Chip } from "./chip";

export function AppliedFilters({ shelf }: { shelf: Shelf }): ReactNode {
  const { q, category, tag, min, max } = shelf.filters;
  const { currency } = getPublicSettings();

  // Across shops, the page's heading already names the search or else the category.
  const labels: [keyof Filters, string | undefined][] = [
    ["q", shelf.shop && q && `“${q}”`],
    ["category", (shelf.shop || q) && category && findCategory(category)?.name],
    ["tag", tag && `#${tag}`],
    ["min", min && `From ${min} ${currency}`],
    ["max", max && `Up to ${max} ${currency}`],
  ];
  const applied = labels.filter(([, label]) => label);
  if (applied.length === 0) return null;

  return (
    <div className="flex flex-wrap gap-2">
      {applied.map(([name, label]) => (
        <Chip key={name} href={shelfUrl(shelf, { [name]: undefined })} className="bg-pink">
          <span className="sr-only">Remove the filter</span>
          <span className="truncate">{label}</span>
          <XIcon size={14} className="shrink-0" />
        </Chip>
      ))}
    </div>
  );
}
