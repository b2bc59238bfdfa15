import type Stripe from "stripe";

/** Anything in `items` past the limit shows as `has_more`. */
export function listObject<T>(url: string, items: T[], limit: number): Stripe.ApiList<T> {
  return { object: "list", data: items.slice(0, limit), has_more: items.length > limit, url };
}
