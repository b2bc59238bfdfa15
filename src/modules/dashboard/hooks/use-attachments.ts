import { useRouter } from "next/navigation";
import { useState } from "react";
import type { ActionResult } from "@/lib/action-result";
import { dashboardApiUrl } from "../urls";
import { type Uploads, useUploads } from "./use-uploads";

export type Attachments<T> = {
  slug: string;
  /** Empty until a new product has its first upload. */
  productId: string;
  items: T[];
  /** Shows a change that the server has made. */
  update: (change: (items: T[]) => T[]) => void;
  uploads: Uploads;
};

type Options<T> = {
  slug: string;
  kind: "images" | "files";
  initial: { productId: string; items: T[] } | undefined;
  requireId: () => Promise<ActionResult<string>>;
  refusalOf: (file: File, count: number) => string | undefined;
};

/** A product's pictures or files. They are stored as soon as they are uploaded, apart from the form. */
export function useAttachments<T>({ slug, kind, initial, requireId, refusalOf }: Options<T>): Attachments<T> {
  const [items, setItems] = useState(initial?.items ?? []);
  const [productId, setProductId] = useState(initial?.productId ?? "");
  const router = useRouter();

  function update(change: (items: T[]) => T[]): void {
    setItems(change);
    // Otherwise the Back button would bring back the page as it was first loaded.
    if (initial) router.refresh();
  }

  const uploads = useUploads<T>({
    refusalOf: (file) => refusalOf(file, items.length),
    async urlOf(file): Promise<ActionResult<string>> {
      const id = await requireId();
      if (!id.ok) return id;
      setProductId(id.value);
      return { ok: true, value: dashboardApiUrl(slug, `/products/${id.value}/${kind}`, { name: file.name }) };
    },
    onDone: (item) => update((current) => [...current, item]),
  });

  return { slug, productId, items, update, uploads };
}
