"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { Alert } from "@/components/ui/alert";
import { Card, CardTitle } from "@/components/ui/card";
import { Skeleton } from "@/components/ui/skeleton";
import { useHydrated } from "@/lib/use-hydrated";
import { countOf, describeRemark } from "../catalogue";
import { useImport } from "../hooks/use-import";
import { FileOptionsFields } from "./file-options-fields";
import { FilePicker } from "./file-picker";
import { ImportPreview } from "./import-preview";
import { RemarkList } from "./remark-list";

export function ImportCard({ slug, productsUrl }: { slug: string; productsUrl: string }): ReactNode {
  const { step, file, options, preview, confirm } = useImport(slug);
  const productsLink = useRef<HTMLAnchorElement>(null);
  const isHydrated = useHydrated();

  useEffect(() => {
    // The button that had the focus is gone.
    if (step.name === "done") productsLink.current?.focus();
  }, [step.name]);

  return (
    <Card className="flex flex-col gap-5">
      <div>
        <CardTitle>Import</CardTitle>
        <p className="mt-1 text-muted-foreground">
          A product export from Shopify or WooCommerce, or your own sheet with the columns Name and Price. You
          see a preview first. Importing a file again updates its products.
        </p>
      </div>
      <fieldset disabled={!isHydrated || step.name === "importing"} className="flex min-w-0 flex-col gap-5">
        <FilePicker file={file} onChoose={(chosen) => preview(chosen, options)} />
        {file && <FileOptionsFields options={options} onChange={(changed) => preview(file, changed)} />}
      </fieldset>

      {step.name === "reading" && (
        <div role="status" className="flex flex-col gap-3">
          <p>Reading the file…</p>
          <Skeleton className="h-32" />
        </div>
      )}
      {step.name === "refused" && (
        <Alert variant="destructive" title="This file cannot be imported yet">
          <RemarkList remarks={step.refusal.problems?.map(describeRemark) ?? [step.refusal.detail]} />
        </Alert>
      )}
      {(step.name === "previewing" || step.name === "importing") && (
        <ImportPreview summary={step.summary} isImporting={step.name === "importing"} onConfirm={confirm} />
      )}
      {step.name === "done" && (
        <Alert
          variant="success"
          title={`Imported ${countOf(step.summary.created + step.summary.updated, "product")}`}
        >
          {step.withPictures &&
            "Their pictures will appear as they are downloaded. Come back here to see whether any failed. "}
          <a ref={productsLink} href={productsUrl} className="link font-bold">
            See your products
          </a>
        </Alert>
      )}
    </Card>
  );
}
