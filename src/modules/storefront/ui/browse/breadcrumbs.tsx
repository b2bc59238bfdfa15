import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { marketplaceHref } from "@/lib/public-settings";
import { ALL_CATEGORIES } from "@/modules/products/categories";
import { categoryPath } from "@/modules/storefront/filters";

/** The way from the home page down to a category. */
export function Breadcrumbs({ category }: { category: string | null | undefined }): ReactNode {
  const steps = ALL_CATEGORIES.filter(({ path }) => `${category}/`.startsWith(`${path}/`));
  const links = [
    { name: "Marketplace", href: "/" },
    ...steps.map(({ name, path }) => ({ name, href: categoryPath(path) })),
  ];

  return (
    <nav aria-label="Breadcrumbs">
      <ol className="flex flex-wrap text-sm font-medium">
        {links.map(({ name, href }) => (
          <li key={href} className="not-first:before:mx-2 not-first:before:content-['/']">
            <Link href={marketplaceHref(href)} className="inline-block py-1 hover:underline">
              {name}
            </Link>
          </li>
        ))}
      </ol>
    </nav>
  );
}
