"use client";

import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { SubmitButton } from "@/components/ui/submit-button";
import { Textarea } from "@/components/ui/textarea";
import { saveProfileAction } from "@/modules/dashboard/actions/shop";
import { useSaving } from "@/modules/dashboard/hooks/use-saving";
import { ActionForm } from "../forms/action-form";
import { FailureAlert } from "../forms/failure-alert";

type Props = { slug: string; name: string; description: string };

export function ProfileForm({ slug, name, description }: Props): ReactNode {
  const { run, pending, failure } = useSaving("The profile is saved.");

  return (
    <ActionForm failure={failure} onSubmit={(fields) => run(() => saveProfileAction(slug, fields))}>
      <Field label="Shop name" error={failure?.fields.name}>
        <Input name="name" defaultValue={name} />
      </Field>
      <Field label="Description" error={failure?.fields.description}>
        <Textarea name="description" defaultValue={description} />
      </Field>
      <FailureAlert failure={failure} />
      <SubmitButton pending={pending} className="self-start">
        Save profile
      </SubmitButton>
    </ActionForm>
  );
}
