import { z } from "zod";
import { emailSchema, userText } from "@/lib/validation";
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from "../password-rules";

/** better-auth accepts fewer addresses than a browser does. */
export const accountEmailSchema: z.ZodType<string, string> = emailSchema.pipe(
  z.email("Enter an email address such as name@example.com."),
);

export const nameSchema: z.ZodString = userText(100).min(1, "Enter your name.");

const TOO_LONG: string = `Use at most ${MAX_PASSWORD_LENGTH} characters.`;

export const passwordSchema: z.ZodString = z
  .string()
  .min(1, "Enter your password.")
  .max(MAX_PASSWORD_LENGTH, TOO_LONG);

export const newPasswordSchema: z.ZodString = z
  .string()
  .min(MIN_PASSWORD_LENGTH, `Use at least ${MIN_PASSWORD_LENGTH} characters.`)
  .max(MAX_PASSWORD_LENGTH, TOO_LONG);

export const signInSchema = z.object({ email: accountEmailSchema, password: passwordSchema });

export const signUpSchema = z.object({
  name: nameSchema,
  email: accountEmailSchema,
  password: newPasswordSchema,
});
