import type { Picture } from "@/lib/pictures/picture";

export const PRODUCT_KINDS = ["digital", "physical"] as const;
export const PRODUCT_STATUSES = ["draft", "published", "archived"] as const;
export const REFUND_POLICIES = ["none", "7-days", "14-days", "30-days"] as const;
export const SORTS = ["relevance", "newest", "best-selling", "top-rated", "price-asc", "price-desc"] as const;

export type ProductKind = (typeof PRODUCT_KINDS)[number];
export type ProductStatus = (typeof PRODUCT_STATUSES)[number];
export type RefundPolicy = (typeof REFUND_POLICIES)[number];
export type Sort = (typeof SORTS)[number];

export const REFUND_POLICY_LABELS: Record<RefundPolicy, string> = {
  none: "No refunds",
  "7-days": "7-day money-back guarantee",
  "14-days": "14-day money-back guarantee",
  "30-days": "30-day money-back guarantee",
};

/** The name of a variant that its seller did not name. Pages do not show it. */
export const DEFAULT_VARIANT_NAME: string = "Default";

export type Variant = { id: string; name: string; price: number; stock: number | null };

/** A product as lists and the API show it. */
export type Product = {
  id: string;
  /** The shop's slug. */
  shop: string;
  shopName: string;
  handle: string;
  name: string;
  kind: ProductKind;
  /** Of the cheapest variant. */
  price: number;
  currency: string;
  rating: { average: number; count: number };
  variants: Variant[];
  category: string | null;
  tags: string[];
  image: Picture | null;
};

/** A product as its own page shows it. */
export type ProductDetails = Product & {
  description: string;
  published: boolean;
  refundPolicy: RefundPolicy;
  licenseKeys: boolean;
  images: Picture[];
  files: { name: string; size: number }[];
};

export function isSoldOut(product: Pick<Product, "variants">): boolean {
  return product.variants.every((variant) => variant.stock === 0);
}
