import { ArrowLeftIcon, Trash2Icon } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Picture } from "@/components/ui/picture";
import { orderImagesAction, removeImageAction } from "@/modules/dashboard/actions/attachments";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import type { Attachments } from "@/modules/dashboard/hooks/use-attachments";
import { IMAGE_TYPES } from "@/modules/dashboard/upload-limits";
import type { EditableImage } from "@/modules/products/editable";
import { ConfirmButton } from "../forms/confirm-button";
import { DropZone } from "../forms/drop-zone";
import { FailureAlert } from "../forms/failure-alert";
import { Section } from "../section";
import { DescribePictureButton } from "./describe-picture-button";

export function PicturesSection({ pictures }: { pictures: Attachments<EditableImage> }): ReactNode {
  const { slug, productId, items, update, uploads } = pictures;
  const { run, failure } = useAction();

  function moveForward(image: EditableImage, index: number): void {
    const order = items.toSpliced(index, 1).toSpliced(index - 1, 0, image);
    const ids = order.map(({ id }) => id);
    run(
      () => orderImagesAction(slug, productId, ids),
      () => update((current) => [...order, ...current.filter(({ id }) => !ids.includes(id))]),
    );
  }

  return (
    <Section title="Pictures">
      {items.length > 0 && (
        <ul className="grid grid-cols-[repeat(auto-fill,minmax(7.5rem,1fr))] gap-3">
          {items.map((image, index) => (
            <li key={image.id} className="relative overflow-hidden rounded-md border">
              <Picture picture={image} sizes="160px" alt={image.alt || `Picture ${index + 1}`} />
              {index === 0 && <Badge className="absolute top-1.5 left-1.5">Cover</Badge>}
              <div className="flex justify-around border-t p-0.5">
                <Button
                  type="button"
                  variant="ghost"
                  size="icon-sm"
                  title="Move forward"
                  aria-label={`Move picture ${index + 1} forward`}
                  disabled={index === 0}
                  onClick={() => moveForward(image, index)}
                >
                  <ArrowLeftIcon />
                </Button>
                <DescribePictureButton pictures={pictures} image={image} number={index + 1} />
                <ConfirmButton
                  variant="ghost"
                  size="icon-sm"
                  aria-label={`Remove picture ${index + 1}`}
                  title="Remove this picture?"
                  confirm="Remove picture"
                  done="The picture is removed."
                  action={() => removeImageAction(slug, productId, image.id)}
                  onDone={() => update((current) => current.filter(({ id }) => id !== image.id))}
                >
                  <Trash2Icon />
                </ConfirmButton>
              </div>
            </li>
          ))}
        </ul>
      )}
      <FailureAlert failure={failure} />
      <DropZone
        label="Add pictures"
        hint="Best square, up to 20 MB each."
        accept={IMAGE_TYPES}
        multiple
        uploads={uploads}
      />
    </Section>
  );
}
