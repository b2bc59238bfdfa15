"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { SubmitButton } from "@/components/ui/submit-button";
import { toast } from "@/components/ui/toast";
import type { ActionResult } from "@/lib/action-result";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import { ActionForm } from "./action-form";
import { DialogButton, type DialogButtonProps } from "./dialog-button";
import { FailureAlert } from "./failure-alert";

type Confirmation = {
  /** The words on the button that does it. */
  confirm: string;
  action: () => Promise<ActionResult<unknown>>;
  /** The message once it is done. */
  done: string;
  /** Instead of refreshing the page. */
  onDone?: (() => void) | undefined;
};

/** Asks before something that cannot be undone. */
export function ConfirmButton({
  confirm,
  action,
  done,
  onDone,
  ...button
}: Confirmation & Omit<DialogButtonProps, "content">): ReactNode {
  return (
    <DialogButton
      {...button}
      content={(close) => (
        <ConfirmForm confirm={confirm} action={action} done={done} onDone={onDone} close={close} />
      )}
    />
  );
}

function ConfirmForm({
  confirm,
  action,
  done,
  onDone,
  close,
}: Confirmation & { close: () => void }): ReactNode {
  const { run, pending, failure } = useAction();
  const router = useRouter();

  function finish(): void {
    close();
    toast(done);
    if (onDone) onDone();
    else router.refresh();
  }

  return (
    <ActionForm failure={failure} onSubmit={() => run(action, finish)}>
      <FailureAlert failure={failure} />
      <div className="flex flex-wrap justify-end gap-3">
        <Button type="button" variant="elevated" onClick={close}>
          Cancel
        </Button>
        <SubmitButton variant="destructive" pending={pending}>
          {confirm}
        </SubmitButton>
      </div>
    </ActionForm>
  );
}
