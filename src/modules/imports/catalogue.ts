import { formatCount } from "@/lib/counts";
import type { DecimalMark } from "@/lib/parse-amount";
import type { ProductDraft, VariantDraft } from "@/modules/products/draft";

export const CATALOGUE_TOO_LARGE: string = "A catalogue is at most 100 MB.";

/** What settles a file that can be read in more than one way. */
export type ReadOptions = { encoding?: string; decimal?: DecimalMark };

/** `row` counts as a spreadsheet does, from 1. */
export type Remark = { row: number; column?: string; message: string };

export type ImportedVariant = VariantDraft & { name: string; row: number };
export type ImportedImage = { url: string; alt: string };

/** What a file leaves out stays as it is on a stored product. */
export type ImportedProduct = Omit<Partial<ProductDraft>, "name" | "variants"> & {
  row: number;
  name: string;
  variants: ImportedVariant[];
  images: ImportedImage[];
};

export type Catalogue = {
  format: string;
  products: ImportedProduct[];
  /** Rows that were left out, each with its reason. */
  skipped: Remark[];
  /** What was read differently from how it was written. */
  notes: string[];
};

export function describeRemark({ row, column, message }: Remark): string {
  return `Row ${row}${column ? `, column "${column}"` : ""}: ${message}`;
}

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}
