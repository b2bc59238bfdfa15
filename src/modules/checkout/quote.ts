import type { Picture } from "@/lib/pictures/picture";
import type { ProductKind } from "@/modules/products/product";

/** `variantId` may be left out where the product has one variant. */
export type LineRequest = { productId: string; variantId?: string | null; quantity: number };

/** The line is left out of the total; the others can still be paid. */
export const LINE_PROBLEMS = [
  "deleted",
  "unpublished",
  "variant_required",
  "shop_closed",
  "already_owned",
  "sold_out",
  "too_few_left",
] as const;

/** The code takes nothing off. */
export const CODE_PROBLEMS = ["unknown_code", "code_expired", "code_used_up", "code_not_applicable"] as const;

/** The lines cannot be paid for together. */
export const ORDER_PROBLEMS = ["below_minimum", "above_maximum", "no_common_country"] as const;

export type LineProblem = { code: (typeof LINE_PROBLEMS)[number]; message: string };
export type CodeProblem = { code: (typeof CODE_PROBLEMS)[number]; message: string; discountCode: string };
export type OrderProblem = { code: (typeof ORDER_PROBLEMS)[number]; message: string };
export type QuoteProblem =
  (LineProblem & { productId: string; variantId: string | null }) | CodeProblem | OrderProblem;

export type QuoteLine = {
  /** The places in the request that this line answers. Lines for the same variant are added together. */
  requestIndexes: number[];
  productId: string;
  variantId: string | null;
  /** The shop's slug. Null, as are `kind` and `picture`, for a product that the public has never seen. */
  shop: string | null;
  name: string;
  /** Null for a variant that its seller did not name. */
  variantName: string | null;
  kind: ProductKind | null;
  picture: Picture | null;
  unitPrice: number;
  /** Always 1 for a digital product. */
  quantity: number;
  /** What this buyer can still get, or null for no limit. */
  stock: number | null;
  discount: number;
  /** After the discount; 0 with a problem. */
  total: number;
  problem: LineProblem | null;
};

export type ShopQuote = {
  /** The shop's slug. */
  shop: string;
  shopName: string;
  subtotal: number;
  discount: number;
  discountCode: string | null;
  shipping: number;
  total: number;
  lines: QuoteLine[];
};

export type Quote = {
  currency: string;
  total: number;
  shops: ShopQuote[];
  /** Every line that was asked for, those that belong to no shop included. */
  lines: QuoteLine[];
  problems: QuoteProblem[];
  needsShipping: boolean;
  /** The ISO 3166 codes that all of the shipping shops serve, or null for everywhere. */
  shippingCountries: string[] | null;
  /** A free order skips the payment page, so its checkout must be given `shippingAddress`. */
  needsAddress: boolean;
};

/** The lines to start a checkout with. */
export function payableLines(quote: { lines: Omit<QuoteLine, "picture">[] }): LineRequest[] {
  return quote.lines
    .filter((line) => !line.problem)
    .map(({ productId, variantId, quantity }) => ({ productId, variantId, quantity }));
}

export function isOrderProblem(problem: QuoteProblem): problem is OrderProblem {
  return !("productId" in problem || "discountCode" in problem);
}
