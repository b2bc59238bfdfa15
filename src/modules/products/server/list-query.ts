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

export const listQuerySchema = z.object({
  shop: userText(100).optional(),
  q: userText(500).optional(),
  category: userText(100).optional(),
  tag: userText(100).optional(),
  minPrice: z.coerce.number().int().min(0).max(MAX_AMOUNT).optional(),
  maxPrice: z.coerce.number().int().min(0).max(MAX_AMOUNT).optional(),
  sort: z.enum(SORTS).optional(),
  limit: z.coerce.number().int().min(1).max(100, "A page holds at most 100 products.").optional(),
  cursor: userText(200).optional(),
}) satisfies z.ZodType<ListQuery>;
