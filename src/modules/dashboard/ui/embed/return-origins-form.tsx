"use client";

import { type ReactNode, useState } from "react";
import { Field } from "@/components/ui/field";
import { SubmitButton } from "@/components/ui/submit-button";
import { Textarea } from "@/components/ui/textarea";
import { toast } from "@/components/ui/toast";
import { saveReturnOriginsAction } from "@/modules/dashboard/actions/embed";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import { ActionForm } from "../forms/action-form";
import { FailureAlert } from "../forms/failure-alert";

export function ReturnOriginsForm({ slug, origins }: { slug: string; origins: string[] }): ReactNode {
  const [sites, setSites] = useState(origins.join("\n"));
  const { run, pending, failure } = useAction();

  function showSaved(saved: string[]): void {
    setSites(saved.join("\n"));
    toast("Your sites are saved.");
  }

  return (
    <ActionForm failure={failure} onSubmit={() => run(() => saveReturnOriginsAction(slug, sites), showSaved)}>
      <Field
        label="Your sites"
        hint="One on each line. With and without www are two sites."
        error={failure?.fields.origins}
      >
        <Textarea
          rows={3}
          placeholder="https://example.com"
          value={sites}
          onChange={(event) => setSites(event.target.value)}
        />
      </Field>
      {!failure?.fields.origins && <FailureAlert failure={failure} />}
      <SubmitButton pending={pending} className="self-start">
        Save sites
      </SubmitButton>
    </ActionForm>
  );
}
