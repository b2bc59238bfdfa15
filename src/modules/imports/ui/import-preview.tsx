import { type ReactNode, useState } from "react";
import { Alert } from "@/components/ui/alert";
import { Checkbox } from "@/components/ui/checkbox";
import { SubmitButton } from "@/components/ui/submit-button";
import { formatCount } from "@/lib/counts";
import { countOf, describeRemark } from "../catalogue";
import type { ImportSummary } from "../summary";
import { PreviewTable } from "./preview-table";
import { RemarkList } from "./remark-list";

type Props = { summary: ImportSummary; isImporting: boolean; onConfirm: (withPictures: boolean) => void };

export function ImportPreview({ summary, isImporting, onConfirm }: Props): ReactNode {
  const [withPictures, setWithPictures] = useState(false);
  const { format, created, updated, variants, pictures, products, skipped, skippedCount, notes } = summary;
  const total = created + updated;

  return (
    <section aria-label="Preview" className="flex flex-col gap-4">
      <Alert title={`${countOf(total, "product")} with ${countOf(variants, "variant")} (${format})`}>
        {total === 0
          ? "This file has nothing to import."
          : `${formatCount(created)} new, ${formatCount(updated)} to update. Nothing has been saved yet.`}
      </Alert>
      {skippedCount > 0 && (
        <Alert variant="warning" title={`${countOf(skippedCount, "row")} will be skipped`}>
          <RemarkList remarks={skipped.map(describeRemark)} />
        </Alert>
      )}
      {notes.length > 0 && (
        <Alert variant="warning" title="Worth knowing">
          <RemarkList remarks={notes} />
        </Alert>
      )}
      {total > 0 && (
        <>
          <form
            className="flex flex-wrap items-center gap-x-6 gap-y-3"
            onSubmit={(event) => {
              event.preventDefault();
              onConfirm(withPictures);
            }}
          >
            {pictures > 0 && (
              <Checkbox
                label={`Also download ${countOf(pictures, "picture")}`}
                checked={withPictures}
                onChange={(event) => setWithPictures(event.target.checked)}
              />
            )}
            <SubmitButton variant="pink" pending={isImporting} className="sm:ml-auto">
              Import {countOf(total, "product")}
            </SubmitButton>
          </form>
          <PreviewTable products={products} />
          {total > products.length && (
            <p className="text-sm text-muted-foreground">The first {products.length} are shown.</p>
          )}
        </>
      )}
    </section>
  );
}
