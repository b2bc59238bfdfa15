import type { ReactNode } from "react";
import { AccountForm } from "./account-form";
import { EMAIL_FIELD, NEW_PASSWORD_FIELD } from "./fields";
import { FormPage } from "./form-page";
import { OutboxHint } from "./outbox-hint";

export function ForgotPasswordView({ linkExpired = false }: { linkExpired?: boolean }): ReactNode {
  return (
    <FormPage
      title={linkExpired ? "This link no longer works" : "Reset your password"}
      description="Enter your address and we will send you a link that works once, within an hour."
      footer={<OutboxHint />}
    >
      <AccountForm
        route="forgot-password"
        fields={[EMAIL_FIELD]}
        button={{ children: "Send the link", variant: "pink", size: "lg" }}
        success={{ message: "If that address has an account, the link is on its way." }}
      />
    </FormPage>
  );
}

export function ResetPasswordView({ token, email }: { token: string; email: string }): ReactNode {
  return (
    <FormPage
      title="Choose a new password"
      description={`For ${email}. Every other device will be signed out.`}
    >
      <AccountForm
        route="reset-password"
        fields={[NEW_PASSWORD_FIELD]}
        hidden={{ token }}
        button={{ children: "Save and sign in", variant: "pink", size: "lg" }}
        success={{ change: "signed-in", destination: "/library" }}
      />
    </FormPage>
  );
}
