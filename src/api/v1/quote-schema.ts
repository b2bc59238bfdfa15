import { z } from "@hono/zod-openapi";
import {
  CODE_PROBLEMS,
  LINE_PROBLEMS,
  ORDER_PROBLEMS,
  type Quote,
  type QuoteLine,
} from "@/modules/checkout/quote";
import { PRODUCT_KINDS } from "@/modules/products/product";
import { imageJson, imageSchema } from "./product-schema";

const lineSchema = z
  .object({
    requestIndexes: z
      .array(z.int())
      .describe("The lines of the request that were added together into this one"),
    productId: z.string(),
    variantId: z.string().nullable(),
    shop: z.string().nullable().describe("Null for a product that does not exist"),
    name: z.string(),
    variantName: z.string().nullable(),
    kind: z.enum(PRODUCT_KINDS).nullable(),
    image: z.union([imageSchema, z.null()]),
    unitPrice: z.int(),
    quantity: z.int(),
    stock: z.int().nullable(),
    discount: z.int(),
    total: z.int().describe("After the discount; 0 with a problem"),
    problem: z.object({ code: z.enum(LINE_PROBLEMS), message: z.string() }).nullable(),
  })
  .meta({ id: "QuoteLine" });

export const quoteSchema = z
  .object({
    currency: z.string(),
    total: z.int(),
    shops: z.array(
      z.object({
        shop: z.string(),
        shopName: z.string(),
        subtotal: z.int(),
        discount: z.int(),
        discountCode: z.string().nullable(),
        shipping: z.int(),
        total: z.int(),
        lines: z.array(lineSchema),
      }),
    ),
    lines: z.array(lineSchema).describe("Every line, those that belong to no shop included"),
    problems: z.array(
      z.object({
        code: z.enum([...LINE_PROBLEMS, ...CODE_PROBLEMS, ...ORDER_PROBLEMS]),
        message: z.string(),
        productId: z.string().optional(),
        variantId: z.string().nullable().optional(),
        discountCode: z.string().optional(),
      }),
    ),
    needsShipping: z.boolean(),
    shippingCountries: z.array(z.string()).nullable().describe("Null for everywhere"),
    needsAddress: z
      .boolean()
      .describe("A free order has no payment page, so its checkout needs `shippingAddress`"),
  })
  .meta({ id: "Quote" });

function lineJson({ picture, ...line }: QuoteLine): z.infer<typeof lineSchema> {
  return { ...line, image: picture && imageJson(picture) };
}

export function quoteJson(quote: Quote): z.infer<typeof quoteSchema> {
  const shops = quote.shops.map((shop) => ({ ...shop, lines: shop.lines.map(lineJson) }));
  return { ...quote, shops, lines: quote.lines.map(lineJson) };
}
