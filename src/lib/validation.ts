import { z } from "zod";
import { formatCount } from "./counts";
import { AppError } from "./errors";

export const UNREADABLE_CHARACTER: string = "Remove the unreadable character.";

/** PostgreSQL can store neither a NUL character nor half of a surrogate pair. */
export function isStorable(text: string): boolean {
  return !text.includes("\0") && text.isWellFormed();
}

export function userText(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength, `Use at most ${formatCount(maxLength)} characters.`)
    .refine(isStorable, UNREADABLE_CHARACTER);
}

/** Addresses are stored in lower case, so they match however they were typed. */
export const emailSchema: z.ZodType<string, string> = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(z.regexes.html5Email, "Enter an email address such as name@example.com.")
  .refine((email) => /@.+\./.test(email), "Enter an email address such as name@example.com.");

export type FieldErrors = Record<string, string>;

export function invalidInput(error: z.ZodError): AppError {
  const fields: FieldErrors = Object.fromEntries(
    error.issues.toReversed().map((issue) => [issue.path.join("."), issue.message]),
  );
  const [first] = error.issues;
  const place = first?.path.length ? `${first.path.join(".")}: ` : "";
  return new AppError(422, "invalid_input", `${place}${first?.message}`, { fields });
}

export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (!result.success) throw invalidInput(result.error);
  return result.data;
}
