"use client";

import type { ReactNode } from "react";
import { SubmitButton } from "@/components/ui/submit-button";
import type { ActionResult } from "@/lib/action-result";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import { ActionForm } from "../forms/action-form";
import { FailureAlert } from "../forms/failure-alert";

type Props = { action: () => Promise<ActionResult<string>>; children: ReactNode };

/** Stripe's links work once, so each click asks for a new one. */
export function StripeButton({ action, children }: Props): ReactNode {
  const { run, pending, failure } = useAction();

  return (
    <ActionForm failure={failure} onSubmit={() => run(action, (url) => location.assign(url))}>
      <FailureAlert failure={failure} />
      <SubmitButton pending={pending} className="self-start">
        {children}
      </SubmitButton>
    </ActionForm>
  );
}
