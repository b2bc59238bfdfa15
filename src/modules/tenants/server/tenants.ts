import { and, asc, eq } from "drizzle-orm";
import { type Database, db } from "@/lib/db/client";
import { violates } from "@/lib/db/errors";
import { transaction } from "@/lib/db/transaction";
import { AppError, notFoundError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { type Tenant, tenants } from "../schema";
import { shopPages } from "./pages";

type NewTenant = Omit<typeof tenants.$inferInsert, "id">;
export type TenantChanges = Partial<Omit<NewTenant, "slug">>;

export function canSell(shop: Pick<Tenant, "payoutsReady" | "suspendedAt">): boolean {
  return shop.payoutsReady && shop.suspendedAt === null;
}

export async function findTenant(slug: string, database: Database = db()): Promise<Tenant | undefined> {
  const [tenant] = await database.select().from(tenants).where(eq(tenants.slug, slug));
  return tenant;
}

export async function requireTenant(slug: string): Promise<Tenant> {
  const tenant = await findTenant(slug);
  if (!tenant) throw new AppError(404, "not_found", `There is no shop with the address "${slug}".`);
  return tenant;
}

/** Somebody else's shop looks the same as one that does not exist. */
export async function requireOwnedTenant(ownerId: string, slug: string): Promise<Tenant> {
  const [tenant] = await db()
    .select()
    .from(tenants)
    .where(and(eq(tenants.slug, slug), eq(tenants.ownerId, ownerId)));
  if (!tenant) throw notFoundError("shop");
  return tenant;
}

export function listOwnedTenants(ownerId: string): Promise<Tenant[]> {
  return db().select().from(tenants).where(eq(tenants.ownerId, ownerId)).orderBy(asc(tenants.id));
}

export async function createTenant(values: NewTenant): Promise<Tenant> {
  try {
    return await transaction(async (tx) => {
      const [tenant] = await tx
        .insert(tenants)
        .values({ ...values, id: newId() })
        .returning();
      if (!tenant) throw new Error("The shop was not written.");
      // Its address may be cached as a missing page.
      await invalidatePages(tx, shopPages(tenant.slug));
      return tenant;
    });
  } catch (error) {
    if (!violates(error, "tenants_slug_unique")) throw error;
    const message = "Another shop already has that address. Please pick another.";
    throw new AppError(409, "slug_taken", message, { fields: { slug: message } });
  }
}

export function updateTenant(id: string, changes: TenantChanges): Promise<Tenant> {
  return transaction(async (tx) => {
    const [tenant] = await tx.update(tenants).set(changes).where(eq(tenants.id, id)).returning();
    if (!tenant) throw notFoundError("shop");
    await invalidatePages(tx, shopPages(tenant.slug));
    return tenant;
  });
}
