import { z } from "@hono/zod-openapi";

export const idempotencyHeaders = z.object({
  "idempotency-key": z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe("A random value. Repeating the request with it gives the first result instead of a second"),
});
