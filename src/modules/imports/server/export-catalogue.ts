import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { toDecimalString } from "@/lib/money";
import { pictureUrl } from "@/lib/pictures/picture";
import { marketplaceUrl } from "@/lib/public-settings";
import { joinList } from "@/modules/imports/comma-list";
import type { ProductDraft, VariantDraft } from "@/modules/products/draft";
import { toCsv } from "./to-csv";

type Exported = Required<Omit<ProductDraft, "variants">> & {
  id: string;
  variants: Required<Pick<VariantDraft, "name" | "sku" | "price" | "stock">>[];
  pictureKeys: string[];
};

const PAGE_SIZE: number = 250;
const HEADER: string[] = [
  "Handle",
  "Name",
  "Variant",
  "SKU",
  "Price",
  "Currency",
  "Stock",
  "Kind",
  "Status",
  "Category",
  "Tags",
  "Refund policy",
  "Licence keys",
  "Description (Markdown)",
  "Images",
];

const selectPage: Statement<Exported> = prepared(`
  select id, handle, name, kind, status, description, category, tags,
    refund_policy as "refundPolicy", license_keys as "licenseKeys",
    (select json_agg(json_build_object('name', v.name, 'sku', v.sku, 'price', v.price, 'stock', v.stock) order by v.position)
     from variants v where v.product_id = p.id and v.archived_at is null) as variants,
    array(select i.key from product_images i where i.product_id = p.id order by i.position) as "pictureKeys"
  from products p where tenant_id = $1 and id > $2 order by id limit ${PAGE_SIZE}`);

/** A row for each variant. The first also has what the variants share. */
function rowsOf(product: Exported): string[][] {
  const { currency } = getConfig();
  const shared = [
    product.kind,
    product.status,
    product.category ?? "",
    joinList(product.tags),
    product.refundPolicy,
    product.licenseKeys ? "yes" : "no",
    product.description,
    product.pictureKeys.map((key) => marketplaceUrl(pictureUrl(key, 1600))).join(", "),
  ];
  return product.variants.map(({ name, sku, price, stock }, position) => [
    product.handle,
    product.name,
    name,
    sku ?? "",
    toDecimalString(price, currency),
    currency,
    String(stock ?? ""),
    ...shared.map((cell) => (position === 0 ? cell : "")),
  ]);
}

/** A shop's whole catalogue as CSV, drafts and archived products included, a part at a time. */
export async function* exportCatalogue(tenantId: string): AsyncGenerator<string> {
  yield toCsv([HEADER]);
  for (let after: string | undefined = ""; after !== undefined; ) {
    const page: Exported[] = await selectPage(db(), [tenantId, after]);
    if (page.length > 0) yield toCsv(page.flatMap(rowsOf));
    after = page.at(-1)?.id;
  }
}
