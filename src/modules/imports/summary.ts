import type { ProductKind, ProductStatus } from "@/modules/products/product";
import type { Remark } from "./catalogue";

export type PreviewedProduct = {
  handle: string;
  name: string;
  kind: ProductKind;
  status: ProductStatus;
  isNew: boolean;
  variants: number;
  lowestPrice: number;
  highestPrice: number;
};

/** What an import would do, or has done. Its lists hold only the first of a long file. */
export type ImportSummary = {
  format: string;
  created: number;
  updated: number;
  variants: number;
  pictures: number;
  products: PreviewedProduct[];
  skippedCount: number;
  skipped: Remark[];
  notes: string[];
};
