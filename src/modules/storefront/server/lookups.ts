import { notFound } from "next/navigation";
import { cache } from "react";
import { type Category, findCategory } from "@/modules/products/categories";
import type { ProductDetails } from "@/modules/products/product";
import { findProduct } from "@/modules/products/server/read-products";
import type { Tenant } from "@/modules/tenants/schema";
import { findTenant } from "@/modules/tenants/server/tenants";

// What a page's address names, or a 404. A layout, a page and its metadata share one query.

export const shopAt: (slug: string) => Promise<Tenant> = cache(async (slug) => {
  const shop = await findTenant(slug);
  return shop && !shop.suspendedAt ? shop : notFound();
});

export const productAt: (slug: string, id: string) => Promise<ProductDetails> = cache(async (slug, id) => {
  const product = await findProduct(id);
  return product?.shop === slug ? product : notFound();
});

export function categoryAt(segments: string[]): Category {
  return findCategory(segments.join("/")) ?? notFound();
}
