import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { Viewer } from "../viewer";
import { AccountForm } from "./account-form";
import { OutboxHint } from "./outbox-hint";

export function ResendVerificationForm({ email }: { email: string }): ReactNode {
  return (
    <AccountForm
      route="resend-verification"
      button={{ children: "Send a new link", variant: "elevated", className: "self-start" }}
      success={{ message: `A new link is on its way to ${email}.` }}
    />
  );
}

export function VerificationNotice({ viewer }: { viewer: Viewer }): ReactNode {
  if (viewer.emailVerified) return null;
  return (
    <Card className="flex flex-col gap-3 bg-sun/40 wrap-anywhere">
      <p>
        <strong>Verify your address.</strong> Open the link that we sent to {viewer.email}. Whatever you
        bought with it as a guest then joins your library.
      </p>
      <OutboxHint />
      <ResendVerificationForm email={viewer.email} />
    </Card>
  );
}
