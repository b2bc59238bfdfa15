"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { SubmitButton } from "@/components/ui/submit-button";
import { verifyDomainAction } from "@/modules/dashboard/actions/domain";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import { ActionForm } from "../forms/action-form";
import { FailureAlert } from "../forms/failure-alert";

export function VerifyDomainForm({ slug }: { slug: string }): ReactNode {
  const { run, pending, failure } = useAction();
  const router = useRouter();

  return (
    <ActionForm failure={failure} onSubmit={() => run(() => verifyDomainAction(slug), router.refresh)}>
      <FailureAlert failure={failure} />
      <SubmitButton pending={pending} className="self-start">
        Check the record
      </SubmitButton>
    </ActionForm>
  );
}
