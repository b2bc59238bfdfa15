import { z } from "zod";
import { MAX_LINE_QUANTITY } from "@/lib/limits";
import { isId, MAX_STAMP } from "../store/line";
import { MAX_RECORDS_SENT } from "../store/server-sync";

export const idSchema: z.ZodString = z.string().refine(isId, "This is not an ID.");
const stampSchema: z.ZodNumber = z.int().min(0).max(MAX_STAMP);

export const lineIdSchema = z.object({ shop: idSchema, productId: idSchema, variantId: idSchema.optional() });

export const cartLineSchema = lineIdSchema.extend({
  quantity: z.int().min(0).max(MAX_LINE_QUANTITY, `A cart holds at most ${MAX_LINE_QUANTITY} of one item.`),
  added: stampSchema,
  stamp: stampSchema,
});

export const syncRequestSchema = z.object({
  epoch: z.int().min(0).max(1e14),
  accountId: idSchema.nullable(),
  records: z.array(cartLineSchema).max(MAX_RECORDS_SENT, `Send at most ${MAX_RECORDS_SENT} lines at once.`),
});
