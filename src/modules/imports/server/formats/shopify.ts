import type { ImportedProduct } from "@/modules/imports/catalogue";
import type { ProductStatus } from "@/modules/products/product";
import { readCategory } from "./category";
import { readDescription } from "./description";
import type { Format, Reader } from "./format";
import { readPrice, readStock } from "./numbers";
import { addVariant, ProductRows, variantName } from "./product-rows";
import type { Row } from "./row";
import { readChoice, readFlag, readImages, readTags, wordIn } from "./values";

// The older header, then the newer.
const HEADERS = {
  handle: ["handle", "urlhandle"],
  name: ["title"],
  description: ["bodyhtml", "description"],
  category: ["productcategory", "type"],
  tags: ["tags"],
  published: ["published", "publishedononlinestore"],
  status: ["status"],
  giftCard: ["giftcard"],
  options: ["option#value"],
  sku: ["variantsku", "sku"],
  price: ["variantprice", "price"],
  tracker: ["variantinventorytracker", "inventorytracker"],
  stock: ["variantinventoryqty", "inventoryquantity"],
  policy: ["variantinventorypolicy", "continuesellingwhenoutofstock"],
  shipping: ["variantrequiresshipping", "requiresshipping"],
  images: ["imagesrc", "productimageurl", "variantimage", "variantimageurl"],
  alt: ["imagealttext"],
} satisfies Record<string, string[]>;

type Field = keyof typeof HEADERS;

function readStatus(row: Row<Field>): ProductStatus | undefined {
  const status = readChoice<Field, ProductStatus>(row, "status", [
    ["published", "active"],
    ["draft", "draft", "unlisted"],
    ["archived", "archived"],
  ]);
  const isOnline = readFlag(row, "published");
  if (isOnline === false) return status === "archived" ? status : "draft";
  return status ?? (isOnline && "published");
}

function readTrackedStock(row: Row<Field>): number | null | undefined {
  if (row.text("tracker") === "") return null;
  const stock = readStock(row, "stock");
  if (!row.text("tracker")) return stock;
  if (stock === undefined)
    row.note("Stock is tracked, but the file has no quantities. Set them in the dashboard.");
  if (["continue", "true"].includes(wordIn(row, "policy"))) row.note("Selling stops when stock runs out.");
  return stock === null ? 0 : stock;
}

function readVariant(row: Row<Field>, product: ImportedProduct): void {
  const options = variantName(row.texts("options"));
  const price = readPrice(row, "price");
  // Shopify writes '0012 to keep the zeros.
  const sku = row.text("sku")?.replace(/^'(?=\d)/, "");
  if (price === undefined && !options && !sku) return;

  addVariant(product, {
    row: row.number,
    name: /^default title$/i.test(options) ? "" : options,
    sku,
    price: price ?? row.refuse("price", "This variant has no price."),
    stock: readTrackedStock(row),
  });
  if (row.text("shipping") === undefined) return;
  const kind = readFlag(row, "shipping") === false ? "digital" : "physical";
  if (product.kind && product.kind !== kind)
    row.note("Only some variants need shipping, so the product is physical.");
  if (product.kind !== "physical") product.kind = kind;
}

function reader(): Reader<Field> {
  const products = new ProductRows();
  const giftCards = new Set<ImportedProduct>();
  return {
    read(row): void {
      const [handle, name = ""] = [row.text("handle"), row.text("name")];
      if (!handle && !name) row.refuse("handle", "This row has neither a handle nor a title.");
      const product = products.add(row, handle, {
        name,
        description: readDescription(row, "description"),
        category: readCategory(row, "category"),
        tags: readTags(row, "tags"),
        status: readStatus(row),
      });
      if (readFlag(row, "giftCard")) giftCards.add(product);
      if (giftCards.has(product)) row.skip("Gift cards cannot be sold here.");
      else readVariant(row, product);
      product.images.push(...readImages(row, "images", row.text("alt")));
    },
    finish: () => products.all().filter((product) => !giftCards.has(product)),
  };
}

export const SHOPIFY: Format<Field> = {
  name: "Shopify",
  headers: HEADERS,
  recognises: (has) =>
    has("title") &&
    (has("variantprice") || (has("price") && (has("urlhandle") || (has("handle") && has("option#value"))))),
  reader,
};
