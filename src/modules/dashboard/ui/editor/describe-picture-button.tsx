import { CaptionsIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { SubmitButton } from "@/components/ui/submit-button";
import { describeImageAction } from "@/modules/dashboard/actions/attachments";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import type { Attachments } from "@/modules/dashboard/hooks/use-attachments";
import type { EditableImage } from "@/modules/products/editable";
import { ActionForm } from "../forms/action-form";
import { DialogButton } from "../forms/dialog-button";
import { FailureAlert } from "../forms/failure-alert";

type Props = { pictures: Attachments<EditableImage>; image: EditableImage; number: number };

export function DescribePictureButton({ pictures, image, number }: Props): ReactNode {
  const { run, pending, failure } = useAction();

  function save(alt: string, close: () => void): void {
    run(
      () => describeImageAction(pictures.slug, pictures.productId, image.id, alt),
      () => {
        pictures.update((images) => images.map((each) => (each.id === image.id ? { ...each, alt } : each)));
        close();
      },
    );
  }

  return (
    <DialogButton
      variant="ghost"
      size="icon-sm"
      aria-label={`Describe picture ${number}`}
      title="Describe this picture"
      content={(close) => (
        <ActionForm failure={failure} onSubmit={({ alt = "" }) => save(alt, close)}>
          <Field label="What it shows" hint="Screen readers and search engines read this.">
            <Input name="alt" defaultValue={image.alt} />
          </Field>
          <FailureAlert failure={failure} />
          <SubmitButton pending={pending}>Save description</SubmitButton>
        </ActionForm>
      )}
    >
      <CaptionsIcon />
    </DialogButton>
  );
}
