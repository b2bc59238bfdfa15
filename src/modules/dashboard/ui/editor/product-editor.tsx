"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { toast } from "@/components/ui/toast";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import { useAttachments } from "@/modules/dashboard/hooks/use-attachments";
import { useLeaveWarning } from "@/modules/dashboard/hooks/use-leave-warning";
import { useProductForm } from "@/modules/dashboard/hooks/use-product-form";
import { standingErrors } from "@/modules/dashboard/product-fields";
import { fileRefusal, imageRefusal } from "@/modules/dashboard/upload-limits";
import { dashboardUrl } from "@/modules/dashboard/urls";
import type { EditableProduct } from "@/modules/products/editable";
import type { ProductStatus } from "@/modules/products/product";
import { ActionForm } from "../forms/action-form";
import { BasicsSection } from "./basics-section";
import { DetailsSection } from "./details-section";
import { FilesSection } from "./files-section";
import { PicturesSection } from "./pictures-section";
import { PricingSection } from "./pricing-section";
import { RetireSection } from "./retire-section";
import { SaveBar } from "./save-bar";

type Props = { slug: string; product?: EditableProduct; wasOrdered?: boolean };

const SAVED: Record<ProductStatus, string> = {
  published: "Saved and published.",
  draft: "Saved as a draft.",
  archived: "Saved and archived.",
};

export function ProductEditor({ slug, product, wasOrdered = false }: Props): ReactNode {
  const router = useRouter();
  const { run, pending, failure } = useAction();
  const [createdId, setCreatedId] = useState<string>();
  const form = useProductForm(slug, product);
  const { fields, change, status, isDirty, requireId } = form;
  const [sent, setSent] = useState(fields);

  const pictures = useAttachments({
    slug,
    requireId,
    kind: "images",
    initial: product && { productId: product.id, items: product.images },
    refusalOf: imageRefusal,
  });
  const files = useAttachments({
    slug,
    requireId,
    kind: "files",
    initial: product && { productId: product.id, items: product.files },
    refusalOf: fileRefusal,
  });

  const isUploading = pictures.uploads.isBusy || files.uploads.isBusy;
  const lacksFile = fields.kind === "digital" && files.items.length === 0;
  const section = { fields, change, errors: standingErrors(failure?.fields ?? {}, sent, fields) };
  useLeaveWarning(isDirty || isUploading);

  // A new product moves to its own address, but only once that would lose nothing.
  const isSettled = !isDirty && pictures.uploads.list.length + files.uploads.list.length === 0;
  useEffect(() => {
    if (createdId && isSettled) router.replace(dashboardUrl(slug, `/products/${createdId}`));
  }, [createdId, isSettled, router, slug]);

  function save(newStatus?: ProductStatus): void {
    setSent(fields);
    run(
      () => form.save(newStatus),
      (saved) => {
        toast(SAVED[saved.status]);
        if (product) router.refresh();
        else setCreatedId(saved.id);
      },
    );
  }

  return (
    // The scroll margin keeps a focused control from hiding behind the save bar.
    <ActionForm failure={failure} onSubmit={() => save()} className="gap-6 **:scroll-mb-28">
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_20rem] xl:grid-rows-[auto_1fr]">
        <div className="flex min-w-0 flex-col gap-6">
          <BasicsSection slug={slug} {...section} />
          <PricingSection {...section} />
        </div>
        <div className="flex min-w-0 flex-col gap-6 xl:row-span-2">
          <PicturesSection pictures={pictures} />
          {(fields.kind === "digital" || files.items.length + files.uploads.list.length > 0) && (
            <FilesSection
              files={files}
              isOnSaleEmpty={lacksFile && status === "published"}
              hasVariants={fields.kind === "digital" && fields.variants.length > 1}
            />
          )}
        </div>
        <div className="flex min-w-0 flex-col gap-6">
          <DetailsSection {...section} />
          {product && (
            <RetireSection
              slug={slug}
              productId={product.id}
              status={status}
              wasOrdered={wasOrdered}
              onSave={save}
            />
          )}
        </div>
      </div>
      <SaveBar
        status={status}
        isDirty={isDirty}
        isUploading={isUploading}
        lacksFile={lacksFile}
        pending={pending}
        failure={failure}
        onSave={save}
      />
    </ActionForm>
  );
}
