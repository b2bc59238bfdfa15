import { sum } from "@/lib/money";
import { type Catalogue, countOf } from "../catalogue";
import type { ImportSummary, PreviewedProduct } from "../summary";
import type { PlannedProduct } from "./plan-import";

const LISTED: number = 50;

function preview({ id, handle, name, kind, status, variants }: PlannedProduct): PreviewedProduct {
  const prices = variants.map((variant) => variant.price);
  const range = { lowestPrice: Math.min(...prices), highestPrice: Math.max(...prices) };
  return { handle, name, kind, status, isNew: !id, variants: variants.length, ...range };
}

export function summarise({ format, skipped, notes }: Catalogue, plan: PlannedProduct[]): ImportSummary {
  const created = plan.filter((product) => !product.id);
  const withoutFile = created.filter((product) => product.kind === "digital").length;
  const fileNote = `A catalogue holds no downloads. Upload the files of ${countOf(withoutFile, "new digital product")} in the dashboard.`;
  return {
    format,
    created: created.length,
    updated: plan.length - created.length,
    variants: sum(plan.map((product) => product.variants.length)),
    pictures: sum(plan.map((product) => new Set(product.images.map((image) => image.url)).size)),
    products: plan.slice(0, LISTED).map(preview),
    skippedCount: skipped.length,
    skipped: skipped.slice(0, LISTED),
    notes: withoutFile > 0 ? [...notes, fileNote] : notes,
  };
}
