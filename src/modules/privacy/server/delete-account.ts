import { and, eq, inArray, isNull, type SQL, sql } from "drizzle-orm";
import { type Database, db } from "@/lib/db/client";
import { type Transaction, transaction } from "@/lib/db/transaction";
import { AppError } from "@/lib/errors";
import { clearOutboxOf } from "@/lib/mail/outbox";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { users, verifications } from "@/modules/auth/schema";
import type { Viewer } from "@/modules/auth/viewer";
import { orders, sales } from "@/modules/orders/schema";
import { eraseBuyer } from "@/modules/orders/server/erase-buyer";
import { ownedBy } from "@/modules/orders/server/ownership";
import { cancelOrder } from "@/modules/orders/server/settle-order";
import { apiKeys, shopDomains, tenants } from "@/modules/tenants/schema";
import { OWN_DOMAINS_PATH } from "@/modules/tenants/server/own-domains";
import { shopPages } from "@/modules/tenants/server/pages";
import { reviewedPages } from "./reviewed-pages";

const IS_PENDING: SQL = eq(orders.status, "pending");
const AWAITS_SHIPPING: SQL = sql`(${sales.needsShipping} and ${sales.shippedAt} is null and ${sales.revokedAt} is null)`;

async function shopWithSale(database: Database, where: SQL | undefined): Promise<string | undefined> {
  const [shop] = await database
    .select({ name: tenants.name })
    .from(sales)
    .innerJoin(orders, eq(orders.id, sales.orderId))
    .innerJoin(tenants, eq(tenants.id, sales.tenantId))
    .where(where)
    .limit(1);
  return shop?.name;
}

/** Nobody may be left with a parcel that has no sender or no address, or with a payment that has no receipt. */
async function refuseUnfinishedBusiness(database: Database, viewer: Viewer): Promise<void> {
  const isLive = inArray(orders.status, ["pending", "paid"]);
  const ownShop = await shopWithSale(database, and(eq(tenants.ownerId, viewer.id), AWAITS_SHIPPING, isLive));
  if (ownShop) {
    throw new AppError(
      409,
      "unfinished_sales",
      `${ownShop} has orders to ship, or about to be paid. Ship or refund them first.`,
    );
  }

  // A seller who never ships must not keep a buyer from leaving for ever.
  const isExpected = sql`${IS_PENDING} or (${AWAITS_SHIPPING} and ${sales.paidAt} > now() - interval '30 days')`;
  const shop = await shopWithSale(database, sql`${ownedBy(viewer)} and (${isExpected})`);
  if (shop) {
    throw new AppError(
      409,
      "unfinished_orders",
      `Your order from ${shop} is still being paid or packed. Try again once it is complete.`,
    );
  }
}

async function cancelOpenCheckouts(viewer: Viewer): Promise<void> {
  const open = await db()
    .select({ id: orders.id })
    .from(orders)
    .where(and(ownedBy(viewer), IS_PENDING, isNull(orders.processingAt)));
  for (const { id } of open) await cancelOrder(id);
}

/** The shops' rows stay, because their buyers keep their files and the ledger its amounts. */
async function closeShops(tx: Transaction, ownerId: string): Promise<void> {
  const shops = await tx
    .update(tenants)
    .set({ suspendedAt: sql`coalesce(${tenants.suspendedAt}, now())` })
    .where(eq(tenants.ownerId, ownerId))
    .returning({ id: tenants.id, slug: tenants.slug });
  const ids = shops.map((shop) => shop.id);
  await tx.delete(apiKeys).where(inArray(apiKeys.tenantId, ids));
  const domains = await tx.delete(shopDomains).where(inArray(shopDomains.tenantId, ids)).returning();
  await invalidatePages(tx, [
    ...shops.flatMap((shop) => shopPages(shop.slug)),
    ...domains.map(() => OWN_DOMAINS_PATH),
  ]);
}

export async function deleteAccount(viewer: Viewer): Promise<void> {
  await cancelOpenCheckouts(viewer);
  await transaction(async (tx) => {
    await closeShops(tx, viewer.id);
    await refuseUnfinishedBusiness(tx, viewer);
    await invalidatePages(tx, await reviewedPages(tx, viewer.id));
    await eraseBuyer(tx, viewer);
    await clearOutboxOf(tx, viewer.email);
    await tx.delete(verifications).where(eq(verifications.value, viewer.id));
    await tx.delete(users).where(eq(users.id, viewer.id));
  });
}
