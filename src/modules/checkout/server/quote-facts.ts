import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Offer } from "../price-lines";
import type { LineRequest } from "../quote";

// A draft that was never on sale looks the same as a product that does not exist.
const selectOffers: Statement<{ offer: Offer | null }> = prepared(`
  select (
    select json_build_object(
      'name', p.name, 'kind', p.kind, 'status', p.status, 'hidden', p.hidden_at is not null,
      'shop', (
        select json_build_object('id', id, 'slug', slug, 'name', name, 'open', payouts_ready and suspended_at is null,
          'shippingRate', shipping_rate, 'shippingCountries', shipping_countries, 'returnOrigins', return_origins)
        from tenants where id = p.tenant_id),
      'picture', (
        select json_build_object('key', key, 'width', width, 'height', height, 'alt', alt)
        from product_images where product_id = p.id and p.hidden_at is null order by position limit 1),
      'variant', (
        select json_build_object('id', id, 'name', name, 'price', price, 'stock', stock,
          'removed', archived_at is not null, 'choices', count(*) over ())
        from variants where product_id = p.id and coalesce(id = line->>'variantId', archived_at is null)
        order by price limit 1))
    from products p where p.id = line->>'productId' and (p.status = 'published' or p.was_published)
  ) as offer
  from jsonb_array_elements($1) with ordinality as lines(line, place) order by place`);

/** One answer for each line, in the same order. */
export async function readOffers(lines: LineRequest[]): Promise<(Offer | null)[]> {
  return (await selectOffers(db(), [JSON.stringify(lines)])).map((row) => row.offer);
}

const selectHeld: Statement<{ variantId: string; units: number; codeId: string | null }> = prepared(`
  select l.variant_id as "variantId", case when l.from_stock then l.quantity else 0 end as units,
    s.discount_code_id as "codeId"
  from orders o join sales s on s.order_id = o.id join order_lines l on l.sale_id = s.id
  where o.cart_id = $1 and o.status = 'pending' and o.processing_at is null`);

/** What a cart's open checkout holds. Starting another gives it back, so it never blocks that same buyer. */
export async function readHeld(
  cartId: string | null | undefined,
): Promise<{ units: Map<string, number>; codeIds: Set<string | null> }> {
  const rows = cartId ? await selectHeld(db(), [cartId]) : [];
  return {
    units: new Map(rows.map((row) => [row.variantId, row.units])),
    codeIds: new Set(rows.map((row) => row.codeId)),
  };
}
