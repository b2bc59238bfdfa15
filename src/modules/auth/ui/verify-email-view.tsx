import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { Verification } from "../server/verification";
import { signInHref } from "../urls";
import type { Viewer } from "../viewer";
import { AccountForm } from "./account-form";
import { FormPage } from "./form-page";
import { ResendVerificationForm } from "./verification-notice";

type Props = { outcome: Verification; viewer: Viewer | null; link: string };

function Onward({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Button asChild variant="pink" size="lg">
      <a href={href}>{children}</a>
    </Button>
  );
}

export function VerifyEmailView({ outcome, viewer, link }: Props): ReactNode {
  if (outcome === "verified" || (outcome === "invalid" && viewer?.emailVerified)) {
    return (
      <FormPage title="Your address is verified">
        <p>Whatever you bought with it as a guest is now in your library.</p>
        <Onward href="/library">Open your library</Onward>
      </FormPage>
    );
  }

  if (outcome === "invalid") {
    return (
      <FormPage title="This link no longer works" description="A link to verify an address lasts a day.">
        {viewer ? (
          <ResendVerificationForm email={viewer.email} />
        ) : (
          <Onward href={signInHref("/account")}>Sign in for a new link</Onward>
        )}
      </FormPage>
    );
  }

  return (
    <FormPage
      title="One more step"
      description="The link counts once you are signed in to the account that asked for it."
      footer={
        <p>
          Did you not make that account? It cannot see your purchases, and you can{" "}
          <a href="/forgot-password" className="link">
            take it over with a new password
          </a>
          .
        </p>
      }
    >
      {viewer ? (
        <>
          <p className="wrap-anywhere">You are signed in as {viewer.email}, which is another account.</p>
          <AccountForm
            route="sign-out"
            button={{ children: "Switch account", variant: "pink", size: "lg" }}
            success={{ change: "signed-out", destination: signInHref(link) }}
          />
        </>
      ) : (
        <Onward href={signInHref(link)}>Sign in to verify</Onward>
      )}
    </FormPage>
  );
}
