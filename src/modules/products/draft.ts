import { z } from "zod";
import { MAX_AMOUNT, MAX_DESCRIPTION_BYTES, MAX_VARIANTS } from "@/lib/limits";
import { userText } from "@/lib/validation";
import { findCategory } from "./categories";
import {
  PRODUCT_KINDS,
  PRODUCT_STATUSES,
  type ProductKind,
  type ProductStatus,
  REFUND_POLICIES,
  type RefundPolicy,
} from "./product";

export const MAX_NAME_LENGTH: number = 255;
export const MAX_TAGS: number = 30;
export const MAX_TAG_LENGTH: number = 60;
export const MAX_STOCK: number = 1_000_000_000;

/** What is left out keeps its stored value, or gets the default on a new variant. */
export type VariantDraft = {
  id?: string;
  name?: string;
  sku?: string | null;
  price: number;
  stock?: number | null;
  /** The stock that the editor showed. With it, only the difference is applied, so a sale meanwhile still counts. */
  stockWas?: number | null;
};

/** What is left out keeps its stored value, or gets the default on a new product. */
export type ProductDraft = {
  name: string;
  kind: ProductKind;
  status: ProductStatus;
  variants: VariantDraft[];
  handle?: string;
  description?: string;
  category?: string | null;
  tags?: string[];
  refundPolicy?: RefundPolicy;
  licenseKeys?: boolean;
};

/** Pages show a tag after a `#`, so sellers type one too. */
export function normalizeTag(tag: string): string {
  return tag
    .normalize("NFC")
    .replace(/^[\s#]+/, "")
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ");
}

const stockSchema: z.ZodNullable<z.ZodInt> = z
  .int("Stock is a whole number.")
  .min(0, "Stock cannot be negative.")
  .max(MAX_STOCK, "Stock is at most 1,000,000,000.")
  .nullable();

export const variantDraftSchema = z.object({
  id: userText(64).optional(),
  name: userText(MAX_NAME_LENGTH).optional(),
  sku: userText(MAX_NAME_LENGTH).nullable().optional(),
  price: z
    .int("A price is a whole number of the currency's minor unit.")
    .min(0, "A price cannot be negative.")
    .max(MAX_AMOUNT, "A price has at most eight digits."),
  stock: stockSchema.optional(),
  stockWas: stockSchema.optional(),
}) satisfies z.ZodType<VariantDraft>;

export const productDraftSchema = z.object({
  name: userText(MAX_NAME_LENGTH).min(1, "Give the product a name."),
  kind: z.enum(PRODUCT_KINDS),
  status: z.enum(PRODUCT_STATUSES),
  variants: z
    .array(variantDraftSchema)
    .min(1, "A product needs a price.")
    .max(MAX_VARIANTS, `A product has at most ${MAX_VARIANTS} variants.`),
  handle: userText(MAX_NAME_LENGTH).min(1).optional(),
  description: userText(Number.MAX_SAFE_INTEGER)
    .refine(
      (text) => new TextEncoder().encode(text).length <= MAX_DESCRIPTION_BYTES,
      "A description is at most 100 KB.",
    )
    .optional(),
  category: z
    .string()
    .refine((path) => findCategory(path) !== undefined, "Choose one of the marketplace's categories.")
    .nullable()
    .optional(),
  tags: z.array(userText(MAX_TAG_LENGTH)).max(MAX_TAGS, `A product has at most ${MAX_TAGS} tags.`).optional(),
  refundPolicy: z.enum(REFUND_POLICIES).optional(),
  licenseKeys: z.boolean().optional(),
}) satisfies z.ZodType<ProductDraft>;
