import { marketplaceHref } from "@/lib/public-settings";

export function libraryItemHref(productId: string): string {
  return marketplaceHref(`/library/${productId}`);
}

/** Without the order's token, the link works only for the account that owns the order. */
export function downloadHref(orderId: string, fileId: string, token?: string): string {
  return `/api/orders/${orderId}/files/${fileId}${token ? `?token=${encodeURIComponent(token)}` : ""}`;
}
