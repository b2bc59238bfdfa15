import { EyeIcon, PencilIcon } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Textarea } from "@/components/ui/textarea";
import { previewDescriptionAction } from "@/modules/dashboard/actions/products";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import type { SectionProps } from "@/modules/dashboard/hooks/use-product-form";
import { FailureAlert } from "../forms/failure-alert";

export function DescriptionField({
  slug,
  fields,
  change,
  errors,
}: SectionProps & { slug: string }): ReactNode {
  const [html, setHtml] = useState<string | null>(null);
  const { run, pending, failure } = useAction();
  const isPreview = html !== null;

  function toggle(): void {
    if (isPreview) setHtml(null);
    else run(() => previewDescriptionAction(slug, fields.description), setHtml);
  }

  return (
    <div className="relative flex flex-col gap-1.5">
      <Button
        type="button"
        variant="ghost"
        size="sm"
        className="absolute -top-2 right-0"
        aria-busy={pending}
        onClick={toggle}
      >
        {isPreview ? <PencilIcon /> : <EyeIcon />}
        {isPreview ? "Write" : "Preview"}
      </Button>
      {isPreview ? (
        <>
          <p className="font-medium">Description</p>
          <section
            aria-label="Preview"
            className="prose min-h-56 rounded-md border bg-background p-3"
            // biome-ignore lint/security/noDangerouslySetInnerHtml: the server sanitised it.
            dangerouslySetInnerHTML={{ __html: html || "<p>Nothing to preview yet.</p>" }}
          />
        </>
      ) : (
        <Field
          label="Description"
          error={errors.description}
          hint="Markdown works: **bold**, ## Heading, - list, [link](https://example.com)."
        >
          <Textarea
            value={fields.description}
            className="min-h-56"
            onChange={(event) => change({ description: event.target.value })}
          />
        </Field>
      )}
      <FailureAlert failure={failure} />
    </div>
  );
}
