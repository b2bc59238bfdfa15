import type { Picture } from "@/lib/pictures/picture";
import type { ProductKind, ProductStatus, RefundPolicy, Variant } from "./product";

export type EditableImage = Picture & { id: string };
export type EditableFile = { id: string; name: string; size: number };

/** A product as its seller's editor needs it. */
export type EditableProduct = {
  id: string;
  name: string;
  kind: ProductKind;
  status: ProductStatus;
  hidden: boolean;
  description: string;
  category: string | null;
  tags: string[];
  refundPolicy: RefundPolicy;
  licenseKeys: boolean;
  variants: (Variant & { sku: string | null })[];
  images: EditableImage[];
  files: EditableFile[];
};
