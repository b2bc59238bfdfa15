import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import { notFoundError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import type { Tenant } from "@/modules/tenants/schema";
import { shopPages } from "@/modules/tenants/server/pages";
import { normalizeTag, type ProductDraft } from "../draft";
import { handleOf } from "../words";
import { refreshListings } from "./listings";
import { mergeVariants, type StoredVariant } from "./merge-variants";

export type Shop = Pick<Tenant, "id" | "slug">;

/** With an `id` it changes that product; otherwise the one with its `handle`; otherwise it makes a new one. */
export type ProductSave = Partial<ProductDraft> &
  ({ id: string } | ProductDraft) & { id?: string; createdAt?: Date };
export type SavedProduct = { id: string; handle: string; created: boolean };

type StoredProduct = Required<Omit<ProductDraft, "variants">> & { id: string };

const NEW_PRODUCT: Omit<StoredProduct, "id" | "handle"> = {
  name: "",
  kind: "digital",
  status: "draft",
  description: "",
  category: null,
  tags: [],
  refundPolicy: "30-days",
  licenseKeys: false,
};

export const lockCatalogue: Statement<never> = prepared(
  "select pg_advisory_xact_lock(hashtext('catalogue'), hashtext($1))",
);

const lockProducts: Statement<StoredProduct> = prepared(`
  select id, handle, name, kind, status, description, category, tags,
    refund_policy as "refundPolicy", license_keys as "licenseKeys"
  from products
  where tenant_id = $1 and id = any($2::text[] || array(
    select (select id from products where tenant_id = $1 and handle = wanted) from unnest($3::text[]) as wanted))
  order by id for no key update`);

// In the order that checkouts lock them, so that neither deadlocks.
const lockVariants: Statement<StoredVariant & { productId: string }> = prepared(`
  select id, product_id as "productId", name, sku, price, stock from variants
  where product_id = any($1) and archived_at is null order by id for no key update`);

const selectHandles: Statement<{ handle: string }> = prepared(
  "select handle from products where tenant_id = $1 and handle >= $2 and handle < $2 || '.'",
);

const upsertProducts: Statement<never> = prepared(`
  insert into products
    (id, tenant_id, handle, name, kind, status, description, category, tags, refund_policy, license_keys,
     was_published, created_at)
  select id, $1, handle, name, kind, status, description, category, tags, "refundPolicy", "licenseKeys",
    status = 'published', coalesce("createdAt", now())
  from json_to_recordset($2) as p(id text, handle text, name text, kind text, status text, description text,
    category text, tags text[], "refundPolicy" text, "licenseKeys" boolean, "createdAt" timestamptz)
  on conflict (id) do update set
    (name, kind, status, description, category, tags, refund_policy, license_keys, was_published, updated_at) =
    (excluded.name, excluded.kind, excluded.status, excluded.description, excluded.category, excluded.tags,
     excluded.refund_policy, excluded.license_keys, products.was_published or excluded.was_published, now())`);

const upsertVariants: Statement<never> = prepared(`
  with removed as (update variants set archived_at = now() where id = any($2))
  insert into variants (id, product_id, name, sku, price, stock, position)
  select * from json_to_recordset($1) as v(id text, "productId" text, name text, sku text, price int, stock int, position int)
  on conflict (id) do update set (name, sku, price, stock, position) =
    (excluded.name, excluded.sku, excluded.price, excluded.stock, excluded.position)`);

async function freeHandle(tx: Transaction, shop: Shop, name: string, claimed: Set<string>): Promise<string> {
  const base = handleOf(name);
  const taken = new Set((await selectHandles(tx, [shop.id, base])).map((row) => row.handle));
  let handle = base;
  for (let copy = 2; taken.has(handle) || claimed.has(handle); copy++) handle = `${base}-${copy}`;
  claimed.add(handle);
  return handle;
}

function definedOnly<T extends object>(values: T): Partial<T> {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Partial<T>;
}

/**
 * The one way that products and variants are written, from an editor's single product to an import's batch of a
 * thousand. Drafts have passed `productDraftSchema`. A handle never changes once it is given.
 */
export async function saveProducts(
  tx: Transaction,
  shop: Shop,
  saves: ProductSave[],
): Promise<SavedProduct[]> {
  await lockCatalogue(tx, [shop.id]);
  const handles = saves.flatMap((save) => save.handle ?? []);
  const stored = await lockProducts(tx, [shop.id, saves.flatMap((save) => save.id ?? []), handles]);
  const storedById = new Map(stored.map((product) => [product.id, product]));
  const storedByHandle = new Map(stored.map((product) => [product.handle, product]));
  const storedVariants = Map.groupBy(
    await lockVariants(tx, [[...storedById.keys()]]),
    (row) => row.productId,
  );

  const claimedHandles = new Set(handles);
  const productRows: StoredProduct[] = [];
  const variantRows: (StoredVariant & { productId: string; position: number })[] = [];
  const removedVariantIds: string[] = [];

  for (const { id: givenId, variants, ...fields } of saves) {
    const before = givenId === undefined ? storedByHandle.get(fields.handle ?? "") : storedById.get(givenId);
    if (givenId !== undefined && !before) throw notFoundError("product");

    const product = { ...NEW_PRODUCT, ...before, ...definedOnly(fields) };
    const id = before?.id ?? newId(fields.createdAt);
    const handle =
      before?.handle ?? fields.handle ?? (await freeHandle(tx, shop, product.name, claimedHandles));
    productRows.push({
      ...product,
      id,
      handle,
      tags: [...new Set(product.tags.map(normalizeTag))].filter(Boolean),
    });

    if (!variants) continue;
    const previous = storedVariants.get(id) ?? [];
    const merged = mergeVariants(variants, previous);
    variantRows.push(...merged.map((variant, position) => ({ ...variant, productId: id, position })));
    removedVariantIds.push(
      ...previous.map((old) => old.id).filter((old) => !merged.some(({ id }) => id === old)),
    );
  }

  await upsertProducts(tx, [shop.id, JSON.stringify(productRows)]);
  await upsertVariants(tx, [JSON.stringify(variantRows), removedVariantIds]);
  await refreshListings(
    tx,
    productRows.map((product) => product.id),
  );
  await invalidatePages(tx, shopPages(shop.slug));
  return productRows.map(({ id, handle }) => ({ id, handle, created: !storedById.has(id) }));
}

export async function saveProduct(tx: Transaction, shop: Shop, save: ProductSave): Promise<SavedProduct> {
  const [saved] = await saveProducts(tx, shop, [save]);
  if (!saved) throw new Error("The product was not written.");
  return saved;
}
