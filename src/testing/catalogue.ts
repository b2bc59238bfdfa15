import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { newId } from "@/lib/ids";
import { users } from "@/modules/auth/schema";
import type { ProductDraft } from "@/modules/products/draft";
import { findOwnProduct } from "@/modules/products/server/read-products";
import { type Shop, saveProduct } from "@/modules/products/server/save-products";
import { createTenant, type TenantChanges } from "@/modules/tenants/server/tenants";

/** An account with no password, which also serves as a `Viewer`. */
export async function makeUser(values: Partial<typeof users.$inferInsert> = {}) {
  const id = newId();
  const row = { id, name: "Test user", email: `${id}@example.com`, emailVerified: true, ...values };
  return (await db().insert(users).values(row).returning())[0]!;
}

/** A shop that is listed but has no Stripe account. To take payments, see `./payments`. */
export async function makeShop(values: TenantChanges & { slug?: string } = {}) {
  const slug = values.slug ?? `shop-${newId().slice(-10)}`;
  const ownerId = values.ownerId ?? (await makeUser()).id;
  return createTenant({ name: `Shop ${slug}`, payoutsReady: true, ...values, slug, ownerId });
}

export async function makeProduct(
  shop: Shop,
  {
    price = 1000,
    stock = null,
    ...draft
  }: Partial<ProductDraft> & { price?: number; stock?: number | null } = {},
) {
  const save = {
    name: "Test product",
    kind: "digital",
    status: "published",
    variants: [{ price, stock }],
    ...draft,
  } as const;
  const { id } = await transaction((tx) => saveProduct(tx, shop, { ...save, variants: [...save.variants] }));
  return (await findOwnProduct(shop.id, id))!;
}
