import { AppError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { MAX_STOCK, type VariantDraft } from "../draft";
import { DEFAULT_VARIANT_NAME } from "../product";

export type StoredVariant = {
  id: string;
  name: string;
  sku: string | null;
  price: number;
  stock: number | null;
};

function stockAfter(draft: VariantDraft, stored: StoredVariant | undefined): number | null {
  if (!stored) return draft.stock ?? null;
  if (draft.stock === undefined || draft.stock === draft.stockWas) return stored.stock;
  if (draft.stock === null || stored.stock === null || typeof draft.stockWas !== "number") return draft.stock;
  return Math.min(MAX_STOCK, Math.max(0, stored.stock + draft.stock - draft.stockWas));
}

/**
 * The variants that a product has after a save. Carts and orders hold variant IDs, so a draft takes over the stored
 * variant that it stands for: by ID, else by SKU, else by name, else when each side has only one.
 */
export function mergeVariants(drafts: VariantDraft[], stored: StoredVariant[]): StoredVariant[] {
  const rules: ((draft: VariantDraft, variant: StoredVariant) => boolean)[] = [
    (draft, variant) => draft.id === variant.id,
    (draft, variant) =>
      !draft.id && Boolean(draft.sku) && draft.sku === variant.sku && draft.name === variant.name,
    (draft, variant) => !draft.id && Boolean(draft.sku) && draft.sku === variant.sku,
    (draft, variant) => !draft.id && (draft.name || DEFAULT_VARIANT_NAME) === variant.name,
    (draft) => !draft.id && drafts.length === 1 && stored.length === 1,
  ];
  const unclaimed = new Set(stored);
  const matches = new Map<VariantDraft, StoredVariant>();
  for (const rule of rules) {
    for (const draft of drafts.filter((draft) => !matches.has(draft))) {
      const match = unclaimed.values().find((variant) => rule(draft, variant));
      if (match && unclaimed.delete(match)) matches.set(draft, match);
    }
  }

  return drafts.map((draft) => {
    const match = matches.get(draft);
    if (draft.id && !match) {
      throw new AppError(409, "unknown_variant", "One of the variants is no longer part of this product.");
    }
    return {
      id: match?.id ?? newId(),
      name: (draft.name ?? match?.name) || DEFAULT_VARIANT_NAME,
      sku: (draft.sku === undefined ? match?.sku : draft.sku) || null,
      price: draft.price,
      stock: stockAfter(draft, match),
    };
  });
}
