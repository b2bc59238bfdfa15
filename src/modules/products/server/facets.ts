import { normalizeTag } from "../draft";

export const EVERYTHING: string = "*";

export function shopFacet(slug: string): string {
  return `s:${slug}`;
}

export function categoryFacet(path: string): string {
  return `c:${path}`;
}

export function tagFacet(tag: string): string {
  return `t:${normalizeTag(tag)}`;
}

export function facetsOf(product: { shop: string; category: string | null; tags: string[] }): string[] {
  const steps = product.category?.split("/") ?? [];
  const categories = steps.map((_, depth) => categoryFacet(steps.slice(0, depth + 1).join("/")));
  return [EVERYTHING, shopFacet(product.shop), ...categories, ...product.tags.map(tagFacet)];
}
