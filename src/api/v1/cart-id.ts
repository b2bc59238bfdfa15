import type { z } from "@hono/zod-openapi";
import { userText } from "@/lib/validation";

export const cartIdSchema: z.ZodString = userText(100)
  .min(20)
  .describe(
    "A random secret that names the buyer's cart. A cart has one open checkout, which never blocks it",
  );

/** The prefix keeps a caller from naming a cart that the marketplace's own pages keep. */
export function storedCartId(cartId: string): string {
  return `api:${cartId}`;
}
