import type { ReactNode } from "react";
import { AccountForm } from "@/modules/auth/ui/account-form";
import { EMAIL_FIELD } from "@/modules/auth/ui/fields";
import { FormPage } from "@/modules/auth/ui/form-page";
import { OutboxHint } from "@/modules/auth/ui/outbox-hint";

export function LostReceiptView(): ReactNode {
  return (
    <FormPage
      title="Find your receipt"
      description="Enter the address that you bought with, and we will send the links to your downloads again."
      footer={<OutboxHint />}
    >
      <AccountForm
        route="lost-receipt"
        fields={[EMAIL_FIELD]}
        button={{ children: "Send my receipts", variant: "pink", size: "lg" }}
        success={{ message: "If that address has bought anything, its receipts are on their way." }}
      />
    </FormPage>
  );
}
