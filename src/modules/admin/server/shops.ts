import { and, desc, eq, ilike, isNotNull, or } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { escapeLike, olderThan, PAGE_SIZE, type Page, type PageQuery, pageOf } from "@/lib/db/paging";
import { AppError } from "@/lib/errors";
import { users } from "@/modules/auth/schema";
import { type Tenant, tenants } from "@/modules/tenants/schema";
import { requireTenant, updateTenant } from "@/modules/tenants/server/tenants";

export type ShopRow = { id: string; shop: Tenant; ownerEmail: string | null };

export async function listShops({
  q = "",
  show,
  cursor,
}: PageQuery & { show?: string }): Promise<Page<ShopRow>> {
  const pattern = `%${escapeLike(q.trim())}%`;
  const matches = or(ilike(tenants.name, pattern), ilike(tenants.slug, pattern), ilike(users.email, pattern));
  return pageOf(
    await db()
      .select({ id: tenants.id, shop: tenants, ownerEmail: users.email })
      .from(tenants)
      .leftJoin(users, eq(users.id, tenants.ownerId))
      .where(
        and(
          q ? matches : undefined,
          show === "suspended" ? isNotNull(tenants.suspendedAt) : undefined,
          olderThan(tenants.id, cursor),
        ),
      )
      .orderBy(desc(tenants.id))
      .limit(PAGE_SIZE + 1),
  );
}

/** A suspended shop is neither shown nor able to sell. Its buyers keep what they have. */
export async function setShopSuspended(slug: string, suspended: boolean): Promise<void> {
  const shop = await requireTenant(slug);
  if (!suspended && !shop.ownerId) {
    throw new AppError(409, "shop_closed", "Its owner has deleted their account, so this shop stays closed.");
  }
  await updateTenant(shop.id, { suspendedAt: suspended ? (shop.suspendedAt ?? new Date()) : null });
}
