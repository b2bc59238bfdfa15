import { ALL_CATEGORIES, CATEGORIES, type Category } from "@/modules/products/categories";
import type { Row } from "./row";

const SYNONYMS: Record<string, string> = {
  apparel: "clothing",
  "apparel & accessories": "clothing",
  "home & garden": "home",
};

function named(categories: Category[], word: string): Category | undefined {
  const wanted = Object.hasOwn(SYNONYMS, word) ? SYNONYMS[word] : word;
  return categories.find(
    ({ name, path }) => name.toLowerCase() === wanted || path.split("/").at(-1) === wanted,
  );
}

/** A subcategory counts alone or under its own parent: "Hardware > Tools" is not software. */
function matchCategory(trail: string): Category | undefined {
  const [first = "", ...rest] = trail.split(/[>/]/).map((step) => step.trim().toLowerCase());
  if (rest.length === 0) return named(ALL_CATEGORIES, first);
  const parent = named(CATEGORIES, first);
  return rest.map((word) => named(parent?.children ?? [], word)).findLast(Boolean) ?? parent;
}

/** The path of the first category in the cell that the marketplace also has. */
export function readCategory<Field extends string>(row: Row<Field>, field: Field): string | undefined {
  const text = row.texts(field).filter(Boolean).join(",");
  if (!text) return undefined;
  const category = text.split(",").map(matchCategory).find(Boolean);
  if (!category) row.note("The marketplace has no such category, so it was left out.");
  return category?.path;
}
