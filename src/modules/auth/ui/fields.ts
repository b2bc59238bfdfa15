import type { ComponentProps } from "react";
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from "../password-rules";

export type FormField = ComponentProps<"input"> & { name: string; label: string; hint?: string };

export const NAME_FIELD: FormField = { name: "name", label: "Name", autoComplete: "name", maxLength: 100 };

export const EMAIL_FIELD: FormField = { name: "email", label: "Email", type: "email", autoComplete: "email" };

export const PASSWORD_FIELD: FormField = {
  name: "password",
  label: "Password",
  type: "password",
  autoComplete: "current-password",
};

export const NEW_PASSWORD_FIELD: FormField = {
  name: "newPassword",
  label: "New password",
  hint: `${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters. A few unrelated words work well.`,
  type: "password",
  autoComplete: "new-password",
};
