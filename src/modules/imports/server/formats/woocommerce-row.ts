import type { ImportedProduct, ImportedVariant } from "@/modules/imports/catalogue";
import type { ProductStatus } from "@/modules/products/product";
import { readCategory } from "./category";
import { toMarkdown } from "./description";
import { readStock } from "./numbers";
import type { Row } from "./row";
import { readCurrentPrice } from "./sale-price";
import { readFlag, readImages, readTags, wordIn } from "./values";

export const HEADERS = {
  id: ["id"],
  type: ["type"],
  sku: ["sku"],
  name: ["name"],
  published: ["published"],
  visibility: ["visibilityincatalog", "visibilityincatalogue"],
  description: ["description"],
  summary: ["shortdescription"],
  price: ["regularprice"],
  salePrice: ["saleprice"],
  saleStarts: ["datesalepricestarts"],
  saleEnds: ["datesalepriceends"],
  inStock: ["instock"],
  stock: ["stock"],
  category: ["categories"],
  tags: ["tags"],
  images: ["images"],
  parent: ["parent"],
  options: ["attribute#values"],
} satisfies Record<string, string[]>;

export type Field = keyof typeof HEADERS;

function readStatus(row: Row<Field>): ProductStatus | undefined {
  // -1 is a draft, and 2 waits for review.
  if (["-1", "2"].includes(wordIn(row, "published")) || wordIn(row, "visibility") === "hidden")
    return "draft";
  const isPublished = readFlag(row, "published");
  return isPublished === false ? "draft" : isPublished && "published";
}

function readDescription(row: Row<Field>): string | undefined {
  const parts = (["summary", "description"] as const).flatMap((field) => {
    // WooCommerce writes a line break as \n, and those two characters as \\n.
    const text = row.text(field)?.replace(/\n?\\n|\\\\n/g, (mark) => (mark === "\\\\n" ? "\\n" : "\n"));
    return text === undefined ? [] : toMarkdown(row, field, text);
  });
  return parts.length === 0 ? undefined : [...new Set(parts)].join("\n\n").trim();
}

export function readProduct(row: Row<Field>): ImportedProduct {
  return {
    row: row.number,
    handle: row.text("sku") || undefined,
    name: row.text("name")?.replaceAll("&amp;", "&") || row.refuse("name", "This product has no name."),
    status: readStatus(row),
    description: readDescription(row),
    category: readCategory(row, "category"),
    tags: readTags(row, "tags"),
    variants: [],
    images: readImages(row, "images"),
  };
}

export function sharesStock(row: Row<Field>): boolean {
  return wordIn(row, "stock") === "parent";
}

export function readOwnStock(row: Row<Field>): number | null | undefined {
  const isOut = wordIn(row, "inStock") !== "backorder" && readFlag(row, "inStock") === false;
  const stock = sharesStock(row) ? null : readStock(row, "stock");
  return stock ?? (isOut ? 0 : stock);
}

/** Undefined for a row without a price, which WooCommerce does not sell either. */
export function readVariant(row: Row<Field>, name: string): ImportedVariant | undefined {
  const price = readCurrentPrice(row);
  if (price !== undefined)
    return { row: row.number, name, price, sku: row.text("sku"), stock: readOwnStock(row) };
  row.skip("It has no price.");
  return undefined;
}
