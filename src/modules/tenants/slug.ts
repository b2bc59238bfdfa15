import { z } from "zod";

// A slug can become a subdomain, so names that an operator or a phisher would want are kept back.
const RESERVED: Set<string> = new Set(
  `account accounts admin api app assets billing blog cart cdn checkout dashboard docs email ftp funroad help imap
   library login mail media new orders pay payments root search security shop shops sign-in sign-up smtp static
   status stripe support tenants www`.split(/\s+/),
);

export const slugSchema: z.ZodType<string, string> = z
  .string()
  .trim()
  .toLowerCase()
  .min(3, "Use at least 3 characters.")
  .max(40, "Use at most 40 characters.")
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "Use letters and digits, with single dashes between them.")
  .refine(
    (slug) => !RESERVED.has(slug),
    "The marketplace keeps that address for itself. Please pick another.",
  );
