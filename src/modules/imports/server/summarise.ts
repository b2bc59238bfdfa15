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

function downloadNotes(created: PlannedProduct[]): string[] {
  const digital = created.filter((product) => product.kind === "digital");
  if (digital.length === 0) return [];
  const onSale = digital.filter((product) => product.status === "published").length;
  const advice = `A catalogue holds no downloads. Upload the files of ${countOf(digital.length, "new digital product")} in the dashboard.`;
  const warning = `Until then, buyers can pay for ${countOf(onSale, "product")} and get nothing to download.`;
  return [onSale > 0 ? `${advice} ${warning}` : advice];
}

export function summarise({ format, skipped, notes }: Catalogue, plan: PlannedProduct[]): ImportSummary {
  const created = plan.filter((product) => !product.id);
  return {
    format,
    created: created.length,
    updated: plan.length - created.length,
    variants: sum(plan.map((product) => product.variants.length)),
    pictures: sum(plan.map((product) => new Set(product.images.map((image) => image.url)).size)),
    products: plan.slice(0, LISTED).map(preview),
    skippedCount: skipped.length,
    skipped: skipped.slice(0, LISTED),
    notes: [...notes, ...downloadNotes(created)],
  };
}
