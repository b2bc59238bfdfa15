import { z } from "zod";
import { MAX_CART_LINES } from "@/lib/limits";
import { userText } from "@/lib/validation";
import { slugSchema } from "@/modules/tenants/slug";
import { cartLineSchema, idSchema, syncRequestSchema } from "./cart-inputs";
import { checkoutInputSchema } from "./checkout-input";

export const paymentRequestSchema = checkoutInputSchema.omit({ returnUrl: true }).extend({
  ...syncRequestSchema.omit({ records: true }).shape,
  lines: z
    .array(cartLineSchema.refine((line) => line.quantity > 0))
    .min(1)
    .max(MAX_CART_LINES),
  /** The amount on the button. */
  expectedTotal: z.int().min(0),
  idempotencyKey: idSchema,
  /** The lines come from "Buy now" and not from the cart. */
  isDirect: z.boolean(),
  /** With `search`, the page that the buyer comes back to without paying. */
  shop: slugSchema.optional(),
  search: userText(4000),
});

export type PaymentRequest = z.output<typeof paymentRequestSchema>;
