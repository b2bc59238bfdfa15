"use client";

import { PlusIcon } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { SubmitButton } from "@/components/ui/submit-button";
import { createKeyAction } from "@/modules/dashboard/actions/keys";
import { useSaving } from "@/modules/dashboard/hooks/use-saving";
import { ActionForm } from "../forms/action-form";
import { DialogButton } from "../forms/dialog-button";
import { FailureAlert } from "../forms/failure-alert";

export function NewKeyButton({ slug }: { slug: string }): ReactNode {
  return (
    <DialogButton
      variant="pink"
      title="New API key"
      content={(close) => <NewKeyForm slug={slug} close={close} />}
    >
      <PlusIcon />
      New key
    </DialogButton>
  );
}

function NewKeyForm({ slug, close }: { slug: string; close: () => void }): ReactNode {
  const [key, setKey] = useState<string>();
  const { run, pending, failure } = useSaving("The key is made.");

  if (key) {
    return (
      <>
        <Field label="Your key" hint="Copy it now. It is stored as a hash and cannot be shown again.">
          <Input
            readOnly
            autoFocus
            value={key}
            className="font-mono text-sm"
            onFocus={(event) => event.target.select()}
          />
        </Field>
        <div className="flex justify-end gap-3">
          <CopyButton text={key} size="default" />
          <Button onClick={close}>Done</Button>
        </div>
      </>
    );
  }

  return (
    <ActionForm failure={failure} onSubmit={(fields) => run(() => createKeyAction(slug, fields), setKey)}>
      <Field
        label="Name"
        hint="What will use the key, so that you know which to revoke."
        error={failure?.fields.name}
      >
        <Input name="name" autoComplete="off" autoFocus />
      </Field>
      <FailureAlert failure={failure} />
      <SubmitButton pending={pending}>Make key</SubmitButton>
    </ActionForm>
  );
}
