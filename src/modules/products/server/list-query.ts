import { z } from "zod";
import { MAX_AMOUNT } from "@/lib/limits";
import { userText } from "@/lib/validation";
import { type Product, SORTS, type Sort } from "../product";

export type ListQuery = {
  shop?: string;
  q?: string;
  category?: string;
  tag?: string;
  minPrice?: number;
  maxPrice?: number;
  /** `relevance` with `q`, else `newest`. */
  sort?: Sort;
  limit?: number;
  cursor?: string;
};

export type ProductPage = { items: Product[]; nextCursor: string | null };

export const DEFAULT_PAGE_SIZE: number = 24;

/** A form sends `maxPrice=` for a field that was left empty, which does not mean 0. */
function unlessBlank<Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value | undefined>> {
  return z.preprocess((value) => (value === "" ? undefined : value), schema.optional()).optional();
}

export const listQuerySchema = z.object({
  shop: userText(100).optional(),
  q: userText(500).optional(),
  category: userText(100).optional(),
  tag: userText(100).optional(),
  minPrice: unlessBlank(z.coerce.number().int().min(0).max(MAX_AMOUNT)),
  maxPrice: unlessBlank(z.coerce.number().int().min(0).max(MAX_AMOUNT)),
  sort: unlessBlank(z.enum(SORTS)),
  limit: unlessBlank(z.coerce.number().int().min(1).max(100, "A page holds at most 100 products.")),
  cursor: userText(200).optional(),
}) satisfies z.ZodType<ListQuery>;
