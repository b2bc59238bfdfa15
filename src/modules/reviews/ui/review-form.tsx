import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Textarea } from "@/components/ui/textarea";
import { MAX_REVIEW_LENGTH, type ReviewInput } from "../review";
import { useReviews } from "../store/reviews-provider";
import { StarPicker } from "./star-picker";

export function ReviewForm({ draft, onClose }: { draft: ReviewInput; onClose: () => void }): ReactNode {
  const { reviewer, refusal, setDraft, submit } = useReviews((state) => state);

  return (
    <form
      className="flex flex-col gap-4 rounded-md border bg-background p-4"
      onSubmit={(event) => {
        event.preventDefault();
        onClose();
        void submit();
      }}
    >
      {refusal && (
        <Alert variant="destructive" title="Your review was not saved">
          {refusal}
        </Alert>
      )}
      <StarPicker value={draft.rating} onChange={(rating) => setDraft({ ...draft, rating })} />
      <Field label="Your review" hint={`Everyone can read it, under the name ${reviewer?.name}.`}>
        <Textarea
          rows={4}
          maxLength={MAX_REVIEW_LENGTH}
          value={draft.text}
          onChange={(event) => setDraft({ ...draft, text: event.target.value })}
        />
      </Field>
      <div className="flex gap-3">
        <Button type="submit">Post review</Button>
        <Button
          type="button"
          variant="ghost"
          onClick={() => {
            onClose();
            setDraft(null);
          }}
        >
          Cancel
        </Button>
      </div>
    </form>
  );
}
