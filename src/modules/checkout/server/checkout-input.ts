import { z } from "zod";
import { MAX_CART_LINES, MAX_LINE_QUANTITY } from "@/lib/limits";
import { emailSchema, userText } from "@/lib/validation";
import { MAX_CODE_LENGTH, MAX_CODES_PER_ORDER } from "@/modules/discounts/discount";
import { SHIPPING_COUNTRIES } from "@/modules/payments/countries";

const lineSchema = z.object({
  productId: userText(64).min(1),
  variantId: userText(64).min(1).nullish().describe("May be left out where the product has one variant"),
  quantity: z
    .int("A quantity is a whole number.")
    .min(1, "A quantity is at least 1.")
    .max(MAX_LINE_QUANTITY, `An order has at most ${MAX_LINE_QUANTITY} of one line.`)
    .describe("A digital product is bought once, whatever this says"),
});

export const addressSchema = z.object({
  name: userText(200).min(1, "Enter the recipient's name."),
  line1: userText(200).min(1, "Enter a street address."),
  line2: userText(200).nullish(),
  city: userText(200).min(1, "Enter a town or city."),
  state: userText(200).nullish(),
  postalCode: userText(20).nullish(),
  country: z
    .string()
    .toUpperCase()
    .refine((code) => SHIPPING_COUNTRIES.includes(code), "Choose a country.")
    .describe("An ISO 3166 code"),
});

export const quoteInputSchema = z.object({
  lines: z.array(lineSchema).max(MAX_CART_LINES, `A cart has at most ${MAX_CART_LINES} lines.`),
  discountCodes: z
    .array(userText(MAX_CODE_LENGTH))
    .max(MAX_CODES_PER_ORDER, `An order takes at most ${MAX_CODES_PER_ORDER} discount codes.`)
    .optional(),
});

export const checkoutInputSchema = quoteInputSchema.extend({
  email: emailSchema,
  lines: quoteInputSchema.shape.lines.min(1, "The cart is empty."),
  expectedTotal: z
    .int()
    .min(0)
    .optional()
    .describe("The total that the buyer was shown; no other is charged"),
  returnUrl: userText(2000)
    .optional()
    .describe("A page on an origin that one of the order's shops has listed"),
  shippingAddress: addressSchema.optional().describe("For a quote with `needsAddress`"),
});

export type QuoteInput = z.output<typeof quoteInputSchema>;
export type CheckoutInput = z.output<typeof checkoutInputSchema>;
