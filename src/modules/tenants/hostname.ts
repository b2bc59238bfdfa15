import { z } from "zod";

const HOSTNAME: RegExp = /^(?=.{4,240}$)([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z][a-z0-9-]{0,61}[a-z0-9]$/;

/** Takes a domain as people paste it: in any case or script, with a scheme, a last slash or a last dot. */
function hostnameIn(text: string): string {
  const url = URL.parse(/^https?:\/\//i.test(text) ? text : `https://${text}`);
  return url && url.href === `${url.protocol}//${url.hostname}/` ? url.hostname.replace(/\.$/, "") : "";
}

export const hostnameSchema: z.ZodType<string, string> = z
  .string()
  .trim()
  .max(1000)
  .transform(hostnameIn)
  .refine((hostname) => HOSTNAME.test(hostname), "Enter a domain such as shop.example.com, with no path.");
