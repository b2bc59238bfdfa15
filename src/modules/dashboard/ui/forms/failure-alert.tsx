import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import type { ActionFailure } from "@/lib/action-result";

export function FailureAlert({ failure }: { failure: ActionFailure | null }): ReactNode {
  if (!failure) return null;
  const errors = Object.values(failure.fields);
  const advice = errors.length > 1 ? "Check the marked fields." : errors[0];
  const message = advice ? `Nothing was saved. ${advice}` : failure.message;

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
