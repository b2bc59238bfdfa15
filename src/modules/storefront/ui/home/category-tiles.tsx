import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { cn } from "@/lib/utils";
import { CATEGORIES } from "@/modules/products/categories";
import { categoryPath } from "@/modules/storefront/filters";
import { categoryLook } from "../browse/category-look";

export function CategoryTiles(): ReactNode {
  return (
    <nav aria-label="Categories" className="grid grid-cols-2 gap-3 sm:grid-cols-4 xl:grid-cols-8">
      {CATEGORIES.map(({ name, path }) => {
        const { icon: Icon, tint } = categoryLook(path);
        return (
          <Link
            key={path}
            href={categoryPath(path)}
            className="lift flex items-center gap-2 rounded-lg border bg-white p-2 text-sm font-semibold sm:flex-col sm:py-4 sm:text-base"
          >
            <span
              className={cn("grid size-9 shrink-0 place-items-center rounded-full border sm:size-14", tint)}
            >
              <Icon strokeWidth={1.5} className="size-5 sm:size-7" />
            </span>
            {name}
          </Link>
        );
      })}
    </nav>
  );
}
