import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { signInHref } from "../urls";
import { AccountForm } from "./account-form";
import { EMAIL_FIELD, NAME_FIELD, NEW_PASSWORD_FIELD } from "./fields";
import { FormPage } from "./form-page";

export function SignUpView({ next }: { next: string }): ReactNode {
  return (
    <FormPage
      title="Create your account"
      description="Keep what you buy in one library, and open a shop whenever you like."
      footer={
        <p>
          Already have one?{" "}
          <Link href={signInHref(next)} className="link">
            Sign in instead
          </Link>{" "}
          or{" "}
          <Link href="/forgot-password" className="link">
            reset your password
          </Link>
          .
        </p>
      }
    >
      <AccountForm
        route="sign-up"
        fields={[
          { ...NAME_FIELD, hint: "Shown with your reviews." },
          { ...EMAIL_FIELD, autoComplete: "username" },
          { ...NEW_PASSWORD_FIELD, name: "password", label: "Password" },
        ]}
        button={{ children: "Create account", variant: "pink", size: "lg" }}
        success={{ change: "signed-in", destination: next }}
      />
    </FormPage>
  );
}
