import { z } from "zod";
import { getConfig } from "@/lib/config";
import { parseAmount } from "@/lib/parse-amount";
import { parseInput, userText } from "@/lib/validation";

// A server action's arguments come from a browser, whatever their types say.

export const idSchema: z.ZodString = userText(64);

export function parseId(id: unknown): string {
  return parseInput(idSchema, id);
}

/** An amount as a seller typed it, in minor units. */
export const typedAmount: z.ZodType<number, string> = z.string().transform((text, context) => {
  const parsed = parseAmount(text, getConfig().currency);
  if (parsed.ok) return parsed.amount;
  context.addIssue({ code: "custom", message: parsed.message });
  return z.NEVER;
});

/** A whole number, or null for an empty field. */
export const typedCount: z.ZodType<number | null, string> = z
  .string()
  .trim()
  .regex(/^\d{0,10}$/, "Enter a whole number in digits alone, or leave it empty.")
  .transform((digits) => (digits === "" ? null : Number(digits)));
