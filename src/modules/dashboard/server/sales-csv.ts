import { toDecimalString } from "@/lib/money";
import { toCsv } from "@/modules/imports/server/to-csv";
import { lineLabel } from "@/modules/orders/order";
import { listSales, type SalesQuery, type ShopSale } from "@/modules/orders/server/sales";

const BATCH_SIZE: number = 500;

type Column = (sale: ShopSale) => string | null | undefined;

function amount(
  name: "subtotal" | "discount" | "shipping" | "total" | "fee" | "payout" | "refunded" | "disputed",
): Column {
  return (sale) => toDecimalString(sale[name], sale.currency);
}

const COLUMNS: Record<string, Column> = {
  Sale: (sale) => sale.id,
  Order: (sale) => sale.orderId,
  "Paid at": (sale) => sale.paidAt.toISOString(),
  Email: (sale) => sale.email,
  Items: (sale) => sale.lines.map(lineLabel).join("; "),
  Currency: (sale) => sale.currency,
  Subtotal: amount("subtotal"),
  Discount: amount("discount"),
  Shipping: amount("shipping"),
  Total: amount("total"),
  Fee: amount("fee"),
  Payout: amount("payout"),
  Refunded: amount("refunded"),
  Disputed: amount("disputed"),
  "Discount code": (sale) => sale.discountCode,
  Name: (sale) => sale.shippingAddress?.name,
  "Address 1": (sale) => sale.shippingAddress?.line1,
  "Address 2": (sale) => sale.shippingAddress?.line2,
  City: (sale) => sale.shippingAddress?.city,
  State: (sale) => sale.shippingAddress?.state,
  "Postal code": (sale) => sale.shippingAddress?.postalCode,
  Country: (sale) => sale.shippingAddress?.country,
  "Shipped at": (sale) => sale.shippedAt?.toISOString(),
  "Tracking number": (sale) => sale.trackingNumber,
};

/** A shop's sales as CSV, newest first. A batch is read only when the one before it has been taken. */
export async function* salesCsv(
  tenantId: string,
  filter: Pick<SalesQuery, "q" | "toShip">,
): AsyncGenerator<string> {
  yield toCsv([Object.keys(COLUMNS)]);
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = await listSales(tenantId, { ...filter, cursor, limit: BATCH_SIZE });
    if (items.length === 0) return;
    yield toCsv(items.map((sale) => Object.values(COLUMNS).map((column) => column(sale) ?? "")));
    cursor = nextCursor ?? undefined;
  } while (cursor);
}
