import { marketplaceUrl } from "@/lib/public-settings";

export const ORDER_STATUSES = ["pending", "paid", "expired", "failed", "refunded"] as const;

/** `requested` is not yet known to Stripe. An open dispute is `pending`, a lost one `succeeded`, a won one `failed`. */
export const REFUND_STATUSES = ["requested", "pending", "succeeded", "failed"] as const;

/** Who sent the money back: the seller, somebody in Stripe's dashboard, or the buyer's bank. */
export const REFUND_SOURCES = ["seller", "stripe", "dispute"] as const;

export type OrderStatus = (typeof ORDER_STATUSES)[number];
export type RefundStatus = (typeof REFUND_STATUSES)[number];
export type RefundSource = (typeof REFUND_SOURCES)[number];

export type ShippingAddress = {
  name: string;
  line1: string;
  line2?: string | null;
  city: string;
  state?: string | null;
  postalCode?: string | null;
  /** An ISO 3166 code. */
  country: string;
};

export function addressLines(address: ShippingAddress): string[] {
  const town = [address.city, address.state, address.postalCode].filter(Boolean).join(" ");
  const country =
    /^[A-Z]{2}$/.test(address.country) && new Intl.DisplayNames("en", { type: "region" }).of(address.country);
  return [address.name, address.line1, address.line2 ?? "", town, country || address.country].filter(Boolean);
}

export function receiptUrl(order: { id: string; token: string }): string {
  return marketplaceUrl(`/orders/${order.id}?token=${order.token}`);
}

/** Ends an unpaid order, and leads back to where its buyer came from. */
export function backUrl(order: { id: string; token: string }): string {
  return marketplaceUrl(`/api/orders/${order.id}/back?token=${order.token}`);
}

/** Such as "Trail cap (Blue) × 2". */
export function lineLabel(line: { name: string; variantName: string | null; quantity?: number }): string {
  const { name, variantName, quantity = 1 } = line;
  return `${name}${variantName ? ` (${variantName})` : ""}${quantity > 1 ? ` × ${quantity}` : ""}`;
}
