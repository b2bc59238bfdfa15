import { and, eq } from "drizzle-orm";
import { type Database, db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { notFoundError } from "@/lib/errors";
import type { EditableProduct } from "../editable";
import { type ProductFileRow, productFiles, products } from "../schema";

const selectEditable: Statement<EditableProduct> = prepared(`
  select p.id, p.name, p.kind, p.status, p.hidden_at is not null as hidden, p.description, p.category, p.tags,
    p.refund_policy as "refundPolicy", p.license_keys as "licenseKeys",
    (select json_agg(v) from (
      select id, name, sku, price, stock from variants
      where product_id = p.id and archived_at is null order by position) v) as variants,
    (select coalesce(json_agg(i), '[]') from (
      select id, key, width, height, alt from product_images where product_id = p.id order by position) i) as images,
    (select coalesce(json_agg(f), '[]') from (
      select id, name, size from product_files where product_id = p.id order by id) f) as files
  from products p where p.id = $1 and p.tenant_id = $2`);

export async function findEditableProduct(
  database: Database,
  tenantId: string,
  id: string,
): Promise<EditableProduct | undefined> {
  const [product] = await selectEditable(database, [id, tenantId]);
  return product;
}

export async function requireEditableProduct(
  database: Database,
  tenantId: string,
  id: string,
): Promise<EditableProduct> {
  const product = await findEditableProduct(database, tenantId, id);
  if (!product) throw notFoundError("product");
  return product;
}

export async function requireOwnFile(
  tenantId: string,
  productId: string,
  fileId: string,
): Promise<ProductFileRow> {
  const [found] = await db()
    .select({ file: productFiles })
    .from(productFiles)
    .innerJoin(products, eq(products.id, productFiles.productId))
    .where(and(eq(productFiles.id, fileId), eq(products.id, productId), eq(products.tenantId, tenantId)));
  if (!found) throw notFoundError("file");
  return found.file;
}
