import type { ProductKind, ProductStatus, RefundPolicy } from "@/modules/products/product";
import { REFUND_POLICIES } from "@/modules/products/product";
import { readCategory } from "./category";
import { readDescription } from "./description";
import type { Format, Reader } from "./format";
import { readStock } from "./numbers";
import { addVariant, type Details, ProductRows, variantName } from "./product-rows";
import type { Row } from "./row";
import { readCurrentPrice } from "./sale-price";
import { readChoice, readFlag, readImages, readTags, wordIn } from "./values";

const HEADERS = {
  handle: ["handle", "slug"],
  name: ["productname", "itemname", "name", "producttitle", "title", "product", "item"],
  kind: ["kind"],
  type: ["type", "producttype"],
  status: ["status"],
  published: ["published", "active", "visible"],
  markdown: ["descriptionmarkdown"],
  description: ["description", "productdescription", "descriptionhtml"],
  category: ["category", "categories"],
  tags: ["tags"],
  refundPolicy: ["refundpolicy"],
  licenseKeys: ["licencekeys", "licensekeys"],
  options: ["variant", "variantname", "option", "option#", "option#value", "colour", "color", "size"],
  sku: ["sku"],
  price: ["price", "regularprice", "retailprice", "sellingprice", "unitprice", "productprice"],
  salePrice: ["saleprice"],
  saleStarts: ["datesalepricestarts"],
  saleEnds: ["datesalepriceends"],
  currency: ["currency", "currencycode"],
  stock: ["stock", "stockquantity", "inventory", "quantity", "qty"],
  images: ["images", "image", "image#", "imageurl", "imageurls", "pictures", "picture"],
} satisfies Record<string, string[]>;

type Field = keyof typeof HEADERS;

function readKind(row: Row<Field>): ProductKind | undefined {
  // "Type" more often holds something else, such as "Mug".
  const field =
    row.text("kind") === undefined && /^(digital|physical)$/.test(wordIn(row, "type")) ? "type" : "kind";
  return readChoice<Field, ProductKind>(row, field, [
    ["digital", "digital", "download"],
    ["physical", "physical"],
  ]);
}

function readStatus(row: Row<Field>): ProductStatus | undefined {
  const status = readChoice<Field, ProductStatus>(row, "status", [
    ["published", "published", "active", "live"],
    ["draft", "draft", "unpublished", "inactive", "hidden"],
    ["archived", "archived"],
  ]);
  const isPublished = readFlag(row, "published");
  if (isPublished === false) return status === "archived" ? status : "draft";
  return status ?? (isPublished && "published");
}

function readDetails(row: Row<Field>): Details {
  const policies = REFUND_POLICIES.map((policy): [RefundPolicy, string, string] => [
    policy,
    policy,
    policy.replace("-", " "),
  ]);
  return {
    name: row.text("name") ?? "",
    kind: readKind(row),
    status: readStatus(row),
    description: row.text("markdown") ?? readDescription(row, "description"),
    category: row.text("category") === "" ? null : readCategory(row, "category"),
    tags: readTags(row, "tags"),
    refundPolicy: readChoice(row, "refundPolicy", policies),
    licenseKeys: readFlag(row, "licenseKeys"),
  };
}

function reader(): Reader<Field> {
  const products = new ProductRows();
  return {
    read(row): void {
      const { currency } = row.reading;
      const handle = row.text("handle");
      if (!handle && !row.text("name")) row.refuse("name", "This row has no name.");
      if (!["", currency.toLowerCase()].includes(wordIn(row, "currency"))) {
        row.refuseValue("currency", `Prices here are in ${currency}.`);
      }

      const price =
        readCurrentPrice(row) ?? row.refuse("price", "This row has no price. Write 0 for a free product.");
      const product = products.add(row, handle, readDetails(row));
      const name = variantName(row.texts("options"));
      // A stored product can have two variants of one name, and its export has to come back.
      addVariant(
        product,
        { row: row.number, name, price, sku: row.text("sku"), stock: readStock(row, "stock") },
        Boolean(handle && name),
      );
      product.images.push(...readImages(row, "images"));
    },
    finish: () => products.all(),
  };
}

/** A seller's own sheet, and Funroad's export. */
export const SHEET: Format<Field> = {
  name: "plain sheet",
  headers: HEADERS,
  recognises: (has) => HEADERS.name.some(has) && HEADERS.price.some(has),
  reader,
};
