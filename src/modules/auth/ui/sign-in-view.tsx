import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { signUpHref } from "../urls";
import { AccountForm } from "./account-form";
import { EMAIL_FIELD, PASSWORD_FIELD } from "./fields";
import { FormPage } from "./form-page";

export function SignInView({ next }: { next: string }): ReactNode {
  return (
    <FormPage
      title="Welcome back"
      description="Sign in to reach your library and your shops."
      footer={
        <>
          <p>
            New here?{" "}
            <Link href={signUpHref(next)} className="link">
              Create an account
            </Link>
          </p>
          <p>
            Bought as a guest?{" "}
            <Link href="/lost-receipt" className="link">
              Find your receipt
            </Link>
          </p>
        </>
      }
    >
      <AccountForm
        route="sign-in"
        fields={[{ ...EMAIL_FIELD, autoComplete: "username" }, PASSWORD_FIELD]}
        button={{ children: "Sign in", variant: "pink", size: "lg" }}
        success={{ change: "signed-in", destination: next }}
      />
      <Link href="/forgot-password" className="link w-fit">
        Forgot your password?
      </Link>
    </FormPage>
  );
}
