import type { Mail } from "@/lib/mail/mail";
import { marketplaceUrl } from "@/lib/public-settings";

// None of these repeats the account's name: whoever signs up could write to a stranger through it.

export function verificationMail(to: string, token: string): Mail {
  return {
    to,
    subject: "Verify your email address",
    heading: "Is this your address?",
    paragraphs: [
      "Verify it, and whatever you bought with it as a guest joins your library. The link works for a day.",
      "If you did not sign up, ignore this mail. Whoever did cannot see your purchases.",
    ],
    action: { label: "Verify my address", url: marketplaceUrl(`/verify-email?token=${token}`) },
  };
}

export function passwordResetMail(to: string, token: string): Mail {
  return {
    to,
    subject: "Reset your password",
    heading: "Choose a new password",
    paragraphs: [
      "The link works once, within an hour.",
      "If you did not ask for it, ignore this mail. Your password stays as it is.",
    ],
    action: { label: "Choose a new password", url: marketplaceUrl(`/reset-password?token=${token}`) },
  };
}

export function passwordChangedMail(to: string): Mail {
  return {
    to,
    subject: "Your password was changed",
    heading: "Your password was changed",
    paragraphs: ["Every other device has been signed out.", "If this was not you, reset your password now."],
    action: { label: "Reset my password", url: marketplaceUrl("/forgot-password") },
  };
}
