import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { sessions, users } from "@/modules/auth/schema";
import type { Viewer } from "@/modules/auth/viewer";
import { readAccountCart } from "@/modules/checkout/server/account-cart";
import { licenseKeysOf } from "@/modules/library/server/licenses";
import { listOrdersOf, type OrderDetails } from "@/modules/orders/server/find-order";
import { listReviewsBy } from "@/modules/reviews/server/read-reviews";
import { listOwnedTenants } from "@/modules/tenants/server/tenants";

/** Members are named one by one, so that no token, hash or seller's figure slips into the file. */
function pick<Row, Name extends keyof Row & string>(row: Row, names: Name[]): object {
  return Object.fromEntries(names.map((name) => [name, row[name]]));
}

function orderData(order: OrderDetails, keys: Map<string, string>): object {
  return {
    ...pick(order, ["id", "status", "email", "currency", "total", "shippingAddress", "createdAt", "paidAt"]),
    sales: order.sales.map((sale) => ({
      ...pick(sale, [
        "shop",
        "subtotal",
        "discount",
        "discountCode",
        "shipping",
        "total",
        "refunded",
        "shippedAt",
        "trackingNumber",
      ]),
      lines: sale.lines.map((line) => ({
        ...pick(line, ["productId", "name", "variantName", "unitPrice", "quantity", "total"]),
        licenseKey: keys.get(line.id) ?? null,
      })),
    })),
  };
}

/** All that the marketplace holds about a person. A shop's catalogue and sales have their own exports. */
export async function exportAccount(viewer: Viewer): Promise<object> {
  const [[account], devices, orders, reviews, cart, shops] = await Promise.all([
    db().select().from(users).where(eq(users.id, viewer.id)),
    db().select().from(sessions).where(eq(sessions.userId, viewer.id)),
    listOrdersOf(viewer),
    listReviewsBy(viewer.id),
    readAccountCart(viewer.id),
    listOwnedTenants(viewer.id),
  ]);
  const lines = orders.flatMap((order) => order.sales).flatMap((sale) => sale.lines);
  const keys = await licenseKeysOf(lines.map((line) => line.id));

  return {
    version: 1,
    account: account && pick(account, ["id", "name", "email", "emailVerified", "isOperator", "createdAt"]),
    sessions: devices.map((session) => pick(session, ["ipAddress", "userAgent", "createdAt", "expiresAt"])),
    orders: orders.map((order) => orderData(order, keys)),
    reviews,
    cart,
    shops: shops.map((shop) => pick(shop, ["slug", "name", "description", "stripeAccountId", "createdAt"])),
  };
}
