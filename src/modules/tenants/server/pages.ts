import type { PathPattern } from "@/lib/page-cache/page-cache";
import { productRoute, tenantRoute } from "../urls";

export const PRODUCT_LIST_PATH: string = "/api/v1/products";

/** The cached pages that a seller's change can show on: the shop's own, and those that mix shops. */
export function shopPages(slug: string): PathPattern[] {
  return [`${tenantRoute(slug)}/*`, "/", "/categories/*", PRODUCT_LIST_PATH];
}

/** The cached pages that show a product's stock. */
export function stockPages(slug: string, productId: string): PathPattern[] {
  return [productRoute(slug, productId), tenantRoute(slug), PRODUCT_LIST_PATH];
}
