import type { Database } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Units } from "@/modules/products/server/stock";
import type { Order, OrderLine, Sale } from "../schema";

export type SaleContents = Pick<
  Sale,
  "id" | "discount" | "discountCodeId" | "shipping" | "needsShipping" | "total" | "fee" | "payout"
> & {
  shop: string;
  shopName: string;
  sellerEmail: string | null;
  lines: Pick<OrderLine, "variantId" | "name" | "variantName" | "unitPrice" | "quantity" | "fromStock">[];
};

/** All that paying for an order, ending it and writing about it need, from one query. */
export type OrderContents = Pick<
  Order,
  "id" | "token" | "status" | "email" | "currency" | "total" | "sessionId" | "createdAt"
> & { sales: SaleContents[] };

const selectContents: Statement<OrderContents> = prepared(`
  select o.id, o.token, o.status, o.email, o.currency, o.total, o.session_id as "sessionId", o.created_at as "createdAt",
    (select json_agg(sale order by sale.id) from (
      select s.id, s.discount, s.discount_code_id as "discountCodeId", s.shipping, s.needs_shipping as "needsShipping",
        s.total, s.fee, s.payout, t.slug as shop, t.name as "shopName",
        (select email from users where id = t.owner_id) as "sellerEmail",
        (select json_agg(json_build_object('variantId', l.variant_id, 'name', l.name, 'variantName', l.variant_name,
           'unitPrice', l.unit_price, 'quantity', l.quantity, 'fromStock', l.from_stock) order by l.id)
         from order_lines l where l.sale_id = s.id) as lines
      from sales s join tenants t on t.id = s.tenant_id where s.order_id = o.id
    ) sale) as sales
  from orders o where o.id = $1`);

export async function findContents(database: Database, orderId: string): Promise<OrderContents | undefined> {
  return (await selectContents(database, [orderId]))[0];
}

export async function readContents(database: Database, orderId: string): Promise<OrderContents> {
  const order = await findContents(database, orderId);
  if (!order) throw new Error(`Order ${orderId} does not exist.`);
  return order;
}

export function unitsFromStock(sales: { lines: (Units & { fromStock: boolean })[] }[]): Units[] {
  return sales.flatMap((sale) => sale.lines.filter((line) => line.fromStock));
}

export function discountCodeIdsOf(sales: Pick<Sale, "discountCodeId">[]): string[] {
  return sales.flatMap((sale) => sale.discountCodeId ?? []);
}

export function saleIn(order: OrderContents, saleId: string): SaleContents {
  const sale = order.sales.find(({ id }) => id === saleId);
  if (!sale) throw new Error(`Sale ${saleId} is not part of order ${order.id}.`);
  return sale;
}
