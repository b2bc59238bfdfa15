import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { SubmitButton } from "@/components/ui/submit-button";
import type { ActionState } from "@/modules/dashboard/hooks/use-action";
import type { ProductStatus } from "@/modules/products/product";
import { DialogButton } from "../forms/dialog-button";
import { FailureAlert } from "../forms/failure-alert";
import { StatusBadge } from "../products/status-badge";

type Props = Pick<ActionState, "pending" | "failure"> & {
  status: ProductStatus;
  isDirty: boolean;
  isUploading: boolean;
  lacksFile: boolean;
  onSave: (status: ProductStatus) => void;
};

export function SaveBar(props: Props): ReactNode {
  const { status, isDirty, isUploading, pending, failure, onSave } = props;
  const isPublished = status === "published";

  return (
    <div className="sticky bottom-3 z-10 flex flex-col gap-3 rounded-lg border bg-white p-3 shadow-hard">
      <FailureAlert failure={failure} />
      <div className="flex items-center gap-3">
        <div className="flex min-w-0 grow flex-wrap items-center gap-x-3">
          <StatusBadge status={status} />
          <span className="text-sm text-muted-foreground">
            {isUploading ? "Uploading…" : isDirty && "Not saved"}
          </span>
        </div>
        {isPublished && (
          <Button type="button" variant="elevated" onClick={() => onSave("draft")}>
            Unpublish
          </Button>
        )}
        <SubmitButton variant={isPublished ? "pink" : "elevated"} pending={pending}>
          Save
        </SubmitButton>
        {!isPublished && <PublishButton {...props} />}
      </div>
    </div>
  );
}

function PublishButton({ isUploading, lacksFile, onSave }: Props): ReactNode {
  if (isUploading || !lacksFile) {
    return (
      <Button type="button" variant="pink" disabled={isUploading} onClick={() => onSave("published")}>
        Publish
      </Button>
    );
  }

  return (
    <DialogButton
      variant="pink"
      title="Publish without a file?"
      description="Buyers would pay and find nothing to download. That is right only if you deliver it in another way."
      content={(close) => (
        <div className="flex flex-wrap justify-end gap-3">
          <Button variant="elevated" onClick={close}>
            Go back
          </Button>
          <Button
            onClick={() => {
              close();
              onSave("published");
            }}
          >
            Publish anyway
          </Button>
        </div>
      )}
    >
      Publish
    </DialogButton>
  );
}
