import { z } from "@hono/zod-openapi";

export const idempotencyHeaders = z.object({
  "idempotency-key": z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe(
      "An unguessable value, such as a random UUID. Repeating the request with it gives the first result instead of a second, and for a checkout that includes the order's token",
    ),
});
