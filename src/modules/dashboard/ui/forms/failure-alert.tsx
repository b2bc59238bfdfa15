import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import type { ActionFailure } from "@/lib/action-result";

export function FailureAlert({ failure }: { failure: ActionFailure | null }): ReactNode {
  if (!failure) return null;
  const [firstFieldError] = Object.values(failure.fields);
  const message = firstFieldError ? `Nothing was saved. ${firstFieldError}` : failure.message;

  return (
    <Alert variant="destructive">
      {failure.code === "signed_out" ? (
        <>
          You are signed out.{" "}
          <a href="/sign-in?next=/dashboard" target="_blank" rel="noopener" className="link font-bold">
            Sign in in a new tab
          </a>
          , then try again here.
        </>
      ) : (
        message
      )}
    </Alert>
  );
}
