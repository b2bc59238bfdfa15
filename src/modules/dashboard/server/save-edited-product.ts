import { z } from "zod";
import { transaction } from "@/lib/db/transaction";
import { MAX_VARIANTS } from "@/lib/limits";
import { parseInput } from "@/lib/validation";
import { splitList } from "@/modules/imports/comma-list";
import { productDraftSchema, variantDraftSchema } from "@/modules/products/draft";
import type { EditableProduct } from "@/modules/products/editable";
import type { ProductStatus } from "@/modules/products/product";
import { requireEditableProduct } from "@/modules/products/server/read-editable";
import { type Shop, saveProduct } from "@/modules/products/server/save-products";
import type { ProductFields } from "../product-fields";
import { noteSave } from "./last-saves";
import { idSchema, typedAmount, typedCount } from "./typed-values";

export type ProductEdit = ProductFields & {
  id?: string | undefined;
  /** Made by the editor, for `findSavedProduct`. */
  saveId?: string;
  /** Left out, the product keeps its status. */
  status?: ProductStatus | undefined;
};

function requireDistinctNames(variants: { name?: string | undefined }[], context: z.RefinementCtx): void {
  if (variants.length === 1) return;
  for (const [index, { name }] of variants.entries()) {
    if (name && variants.findIndex((other) => other.name === name) === index) continue;
    const message = name ? "Two variants have this name." : "Give each variant a name.";
    context.addIssue({ code: "custom", path: [index, "name"], message });
  }
}

const { shape } = productDraftSchema;

const variantSchema = variantDraftSchema.extend({
  price: typedAmount,
  stock: typedCount.pipe(variantDraftSchema.shape.stock.unwrap()),
});

const editSchema = productDraftSchema.omit({ handle: true }).extend({
  id: idSchema.optional(),
  saveId: idSchema.optional(),
  status: shape.status.optional(),
  category: z.preprocess((path) => path || null, shape.category),
  tags: z.preprocess((text) => splitList(String(text)), shape.tags),
  variants: z
    .array(variantSchema)
    .min(1)
    .max(MAX_VARIANTS, `A product has at most ${MAX_VARIANTS} variants.`)
    .superRefine(requireDistinctNames),
});

export async function saveEditedProduct(shop: Shop, edit: ProductEdit): Promise<EditableProduct> {
  const { id, saveId, status, ...draft } = parseInput(editSchema, edit);

  return transaction(async (tx) => {
    const stored = id === undefined ? undefined : await requireEditableProduct(tx, shop.id, id);
    // A variant that was removed elsewhere is made anew, or this editor could never save again.
    const variants = draft.variants.map((variant) =>
      stored?.variants.some(({ id }) => id === variant.id) ? variant : { ...variant, id: undefined },
    );
    const save = stored ? { id: stored.id, status } : { status: status ?? "draft" };
    const saved = await saveProduct(tx, shop, { ...draft, variants, ...save });
    if (saveId) await noteSave(tx, saved.id, saveId);
    return requireEditableProduct(tx, shop.id, saved.id);
  });
}

/** Uploads need a product to belong to, so the first one makes a draft of what has been typed so far. */
export async function startDraft(shop: Shop, name: string): Promise<string> {
  const draft = { name: shape.name.safeParse(name).data ?? "Untitled product", variants: [{ price: 0 }] };
  const { id } = await transaction((tx) =>
    saveProduct(tx, shop, { ...draft, kind: "digital", status: "draft" }),
  );
  return id;
}
