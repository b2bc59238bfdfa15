import type { ReactNode } from "react";
import type { Category } from "@/modules/products/categories";
import { type Shelf, shelfUrl } from "@/modules/storefront/filters";

const FEW_CATEGORIES: number = 3;

export function CategoryTree({ shelf, categories }: { shelf: Shelf; categories: Category[] }): ReactNode {
  const current = shelf.filters.category;

  function link(name: string, path?: string): ReactNode {
    return (
      <a
        href={shelfUrl(shelf, { category: path })}
        aria-current={path === current || undefined}
        className="block rounded-md border border-transparent px-2.5 py-1 hover:bg-muted aria-[current]:border-black aria-[current]:bg-pink aria-[current]:font-semibold"
      >
        {name}
      </a>
    );
  }

  return (
    <ul className="-mx-2.5">
      <li>{link("Everything")}</li>
      {categories.map(({ name, path, children }) => (
        <li key={path}>
          {link(name, path)}
          {(categories.length <= FEW_CATEGORIES || current?.split("/")[0] === path) && (
            <ul className="my-1 ml-3 border-l border-black/20 pl-2 empty:hidden">
              {children.map((child) => (
                <li key={child.path}>{link(child.name, child.path)}</li>
              ))}
            </ul>
          )}
        </li>
      ))}
    </ul>
  );
}
