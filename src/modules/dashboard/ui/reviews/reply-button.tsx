"use client";

import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { SubmitButton } from "@/components/ui/submit-button";
import { Textarea } from "@/components/ui/textarea";
import { replyToReviewAction } from "@/modules/dashboard/actions/reviews";
import { useSaving } from "@/modules/dashboard/hooks/use-saving";
import { ActionForm } from "../forms/action-form";
import { DialogButton } from "../forms/dialog-button";
import { FailureAlert } from "../forms/failure-alert";

type Props = { slug: string; reviewId: string; author: string; reply: string | null };

export function ReplyButton({ slug, reviewId, author, reply }: Props): ReactNode {
  const { run, pending, failure } = useSaving("The reply is saved.");

  return (
    <DialogButton
      size="sm"
      className="self-start"
      title={`Reply to ${author}`}
      content={(close) => (
        <ActionForm
          failure={failure}
          onSubmit={({ reply = "" }) => run(() => replyToReviewAction(slug, reviewId, reply), close)}
        >
          <Field
            label="Your reply"
            hint="It shows under the review. Leave it empty to remove it."
            error={failure?.fields.reply}
          >
            <Textarea name="reply" rows={5} autoFocus defaultValue={reply ?? ""} />
          </Field>
          <FailureAlert failure={failure} />
          <SubmitButton pending={pending}>Save reply</SubmitButton>
        </ActionForm>
      )}
    >
      {reply ? "Edit reply" : "Reply"}
    </DialogButton>
  );
}
