import { getConfig } from "@/lib/config";
import { prepared, type Statement } from "@/lib/db/prepared";
import { transaction } from "@/lib/db/transaction";
import { newId, newToken } from "@/lib/ids";
import { takeDiscountUses } from "@/modules/discounts/server/uses";
import { reserveStock } from "@/modules/products/server/stock";
import { feeOn } from "../amounts";
import type { Order, OrderLine, orders, Sale } from "../schema";
import { discountCodeIdsOf, readContents, unitsFromStock } from "./contents";
import { fulfilOrder } from "./fulfil-order";

export type NewSale = Pick<
  Sale,
  | "tenantId"
  | "subtotal"
  | "discount"
  | "shipping"
  | "total"
  | "discountCodeId"
  | "discountCode"
  | "needsShipping"
> & { lines: Omit<OrderLine, "id" | "saleId" | "licensed">[] };

export type NewOrder = Omit<typeof orders.$inferInsert, "id" | "token"> & { sales: NewSale[] };

const insertOrder: Statement<{ id: string }> = prepared(`
  with new_order as (
    insert into orders
      (id, token, email, user_id, currency, total, shipping_address, return_url, cancel_url, cart_id, idempotency_key, request_hash)
    select * from json_to_record($1) as o(id text, token text, email text, "userId" text, currency text, total int,
      "shippingAddress" jsonb, "returnUrl" text, "cancelUrl" text, "cartId" text, "idempotencyKey" text, "requestHash" text)
    on conflict do nothing
    returning id, currency
  ), new_sales as (
    insert into sales
      (order_id, currency, id, tenant_id, subtotal, discount, shipping, total, fee, payout, discount_code_id, discount_code, needs_shipping)
    select * from new_order, json_to_recordset($2) as s(id text, "tenantId" text, subtotal int, discount int, shipping int,
      total int, fee int, payout int, "discountCodeId" text, "discountCode" text, "needsShipping" boolean)
  ), new_lines as (
    insert into order_lines
      (id, sale_id, product_id, variant_id, name, variant_name, kind, unit_price, quantity, discount, total, from_stock, licensed)
    select l.*, (select license_keys from products where id = l."productId")
    from new_order, json_to_recordset($3) as l(id text, "saleId" text, "productId" text, "variantId" text,
      name text, "variantName" text, kind text, "unitPrice" int, quantity int, discount int, total int, "fromStock" boolean)
  )
  select id from new_order`);

/**
 * Writes a pending order and holds its stock and discount codes; a free one is delivered at once. Returns nothing
 * when another order has just taken its idempotency key, or is its cart's open checkout.
 */
export function placeOrder({ sales, ...fields }: NewOrder): Promise<Pick<Order, "id" | "token"> | undefined> {
  const order = { ...fields, id: newId(), token: newToken() };
  const saleRows = [];
  const lineRows = [];
  for (const { lines, ...sale } of sales) {
    const saleId = newId();
    const fee = feeOn(sale.subtotal - sale.discount, getConfig().feeBasisPoints);
    saleRows.push({ ...sale, id: saleId, fee, payout: sale.total - fee });
    lineRows.push(...lines.map((line) => ({ ...line, id: newId(), saleId })));
  }
  const values = [order, saleRows, lineRows].map((value) => JSON.stringify(value));

  return transaction(async (tx) => {
    const inserted = await insertOrder(tx, values);
    if (inserted.length === 0) return undefined;
    await reserveStock(tx, unitsFromStock(sales));
    await takeDiscountUses(tx, discountCodeIdsOf(sales));
    if (order.total === 0) await fulfilOrder(tx, await readContents(tx, order.id));
    return order;
  });
}
