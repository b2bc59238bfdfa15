"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { SubmitButton } from "@/components/ui/submit-button";
import { requestDomainAction } from "@/modules/dashboard/actions/domain";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import { ActionForm } from "../forms/action-form";
import { FailureAlert } from "../forms/failure-alert";

export function RequestDomainForm({ slug }: { slug: string }): ReactNode {
  const { run, pending, failure } = useAction();
  const router = useRouter();

  return (
    <ActionForm
      failure={failure}
      onSubmit={(fields) => run(() => requestDomainAction(slug, fields), router.refresh)}
    >
      <FailureAlert failure={failure} />
      <Field
        label="Your domain"
        hint="One that you own, and whose DNS records you can change."
        error={failure?.fields.hostname}
      >
        <Input
          name="hostname"
          required
          inputMode="url"
          autoCapitalize="none"
          spellCheck={false}
          placeholder="shop.example.com"
        />
      </Field>
      <SubmitButton pending={pending} className="self-start">
        Add domain
      </SubmitButton>
    </ActionForm>
  );
}
