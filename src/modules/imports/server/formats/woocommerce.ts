import type { ImportedProduct, ImportedVariant } from "@/modules/imports/catalogue";
import { splitList } from "@/modules/imports/comma-list";
import type { ProductKind } from "@/modules/products/product";
import { quoted } from "../refusals";
import type { Format, Reader } from "./format";
import { addVariant, variantName } from "./product-rows";
import type { Row } from "./row";
import { readFlag, readImages, wordIn } from "./values";
import { type Field, HEADERS, readOwnStock, readProduct, readVariant, sharesStock } from "./woocommerce-row";

type Variation = { row: Row<Field>; variant: ImportedVariant };
type Parent = { row: Row<Field>; product: ImportedProduct; variations: Variation[] };

const UNSOLD_TYPES: Map<string, string> = new Map([
  ["grouped", "A grouped product only lists other products."],
  ["external", "An external product is sold on another site."],
]);

function typesOf(row: Row<Field>): string[] {
  return splitList(wordIn(row, "type"));
}

function kindOf(row: Row<Field>): ProductKind {
  return typesOf(row).includes("virtual") ? "digital" : "physical";
}

function readVariation(row: Row<Field>): Variation[] {
  if (wordIn(row, "published") !== "-1" && readFlag(row, "published") === false) {
    row.skip("This variation is switched off.");
    return [];
  }
  const variant = readVariant(row, variantName(row.texts("options").flatMap(splitList)) || "Any");
  return variant ? [{ row, variant }] : [];
}

function completeParent({ row, product, variations }: Parent): void {
  if (variations.length === 0) row.skip("It has no variation that can be sold.");
  const attributes = row.texts("options").map((values) => splitList(values).length);
  const sharing = variations.filter((variation) => sharesStock(variation.row));
  const shared = readOwnStock(row);

  for (const variation of variations) {
    const isOpen = variation.row.texts("options").some((value, at) => !value && (attributes[at] ?? 0) > 1);
    if (isOpen) variation.row.note("A blank attribute means any value, which buyers cannot choose here.");
    addVariant(product, variation.variant, true);
    product.images.push(...readImages(variation.row, "images"));
  }
  if (typeof shared === "number" && sharing.length > 0) {
    if (sharing.length > 1) row.note("The product's stock was divided among the variations that shared it.");
    for (const [at, { variant }] of sharing.entries())
      variant.stock = Math.floor((shared + at) / sharing.length);
  }
  product.kind = variations.every((variation) => kindOf(variation.row) === "digital")
    ? "digital"
    : "physical";
}

function reader(): Reader<Field> {
  const products: ImportedProduct[] = [];
  const parents = new Map<string, Parent>();
  const variations: Variation[] = [];
  const firstRows = new Map<string, number>();

  return {
    read(row): void {
      const [type = "simple"] = typesOf(row).filter((word) => word !== "virtual" && word !== "downloadable");
      const keys = [wordIn(row, "id") && `id:${wordIn(row, "id")}`, row.text("sku")].flatMap(
        (key) => key || [],
      );
      for (const key of type === "variation" ? keys.filter((key) => key.startsWith("id:")) : keys) {
        const first = firstRows.get(key);
        if (first)
          row.refuse(
            key.startsWith("id:") ? "id" : "sku",
            `Row ${first} has the same. Remove or change one.`,
          );
        firstRows.set(key, row.number);
      }

      if (type === "variation") variations.push(...readVariation(row));
      else if (type === "variable") {
        const parent = { row, product: readProduct(row), variations: [] };
        products.push(parent.product);
        for (const key of [...keys, `row:${row.number}`]) parents.set(key, parent);
      } else if (type === "simple") {
        const [product, variant] = [readProduct(row), readVariant(row, "")];
        if (variant) products.push({ ...product, kind: kindOf(row), variants: [variant] });
      } else row.skip(UNSOLD_TYPES.get(type) ?? `Products of the type ${quoted(type)} cannot be sold here.`);
    },

    finish(): ImportedProduct[] {
      for (const variation of variations) {
        const key = variation.row.text("parent") ?? "";
        const parent = parents.get(key) ?? parents.get(`id:${key}`);
        if (parent) parent.variations.push(variation);
        else if (firstRows.has(key)) variation.row.skip("Its parent is not a variable product.");
        else variation.row.refuse("parent", `The file has no variable product ${quoted(key)}.`);
      }
      for (const parent of new Set(parents.values())) completeParent(parent);
      return products.filter((product) => product.variants.length > 0);
    },
  };
}

export const WOOCOMMERCE: Format<Field> = {
  name: "WooCommerce",
  headers: HEADERS,
  recognises: (has) => has("name") && has("type") && has("regularprice"),
  reader,
};
