import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Order } from "../schema";

export type OrderOfCart = Pick<Order, "id" | "status"> & {
  lines: { productId: string; variantId: string }[];
};

const selectOrders: Statement<OrderOfCart> = prepared(`
  select o.id, o.status,
    (select json_agg(json_build_object('productId', l.product_id, 'variantId', l.variant_id))
     from sales s join order_lines l on l.sale_id = s.id where s.order_id = o.id) as lines
  from orders o where o.cart_id = $1 order by o.id desc limit 20`);

/** The newest orders that were started from a cart. It tells nothing about the buyer and opens no download. */
export function listOrdersOfCart(cartId: string): Promise<OrderOfCart[]> {
  return selectOrders(db(), [cartId]);
}
