import { useRef, useState } from "react";
import type { ActionResult } from "@/lib/action-result";
import type { EditableProduct } from "@/modules/products/editable";
import type { ProductStatus } from "@/modules/products/product";
import { findSaveAction, saveProductAction, startDraftAction } from "../actions/products";
import { fieldsAfterSave, fieldsOfProduct, NEW_PRODUCT_FIELDS, type ProductFields } from "../product-fields";

export type ProductForm = {
  fields: ProductFields;
  status: ProductStatus;
  isDirty: boolean;
  change: (changes: Partial<ProductFields>) => void;
  save: (status?: ProductStatus) => Promise<ActionResult<EditableProduct>>;
  /** The product's ID. A product that has none yet is stored as a draft. */
  requireId: () => Promise<ActionResult<string>>;
};

/** What the editor's sections are given. */
export type SectionProps = Pick<ProductForm, "fields" | "change"> & { errors: Record<string, string> };

export function useProductForm(slug: string, product: EditableProduct | undefined): ProductForm {
  const [fields, setFields] = useState(() => (product ? fieldsOfProduct(product) : NEW_PRODUCT_FIELDS));
  const [stored, setStored] = useState({ fields, status: product?.status ?? "draft" });
  const id = useRef(product?.id);
  const unanswered = useRef<{ saveId: string; sent: ProductFields }>(undefined);
  const lastTurn = useRef<Promise<unknown>>(Promise.resolve());

  // A save and an upload that start together must not each make a product.
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = lastTurn.current.then(work, work);
    lastTurn.current = turn;
    return turn;
  }

  function takeOver(sent: ProductFields, saved: EditableProduct): void {
    id.current = saved.id;
    setFields((current) => fieldsAfterSave(current, sent, saved));
    setStored({ fields: fieldsAfterSave(sent, sent, saved), status: saved.status });
  }

  async function send(sent: ProductFields, status?: ProductStatus): Promise<ActionResult<EditableProduct>> {
    const saveId = crypto.getRandomValues(new Uint32Array(4)).join("-");
    unanswered.current = { saveId, sent };
    const result = await saveProductAction(slug, { ...sent, id: id.current, saveId, status });
    unanswered.current = undefined;
    if (result.ok) takeOver(sent, result.value);
    return result;
  }

  async function save(status?: ProductStatus): Promise<ActionResult<EditableProduct>> {
    const lost = unanswered.current;
    if (!lost) return send(fields, status);

    const found = await findSaveAction(slug, lost.saveId);
    if (!found.ok) return found;
    if (!found.value) return send(fields, status);
    takeOver(lost.sent, found.value);
    return send(fieldsAfterSave(fields, lost.sent, found.value), status);
  }

  async function requireId(): Promise<ActionResult<string>> {
    if (id.current) return { ok: true, value: id.current };
    const result = await startDraftAction(slug, fields.name);
    if (result.ok) id.current = result.value;
    return result;
  }

  return {
    fields,
    status: stored.status,
    isDirty: JSON.stringify(fields) !== JSON.stringify(stored.fields),
    change: (changes) => setFields((current) => ({ ...current, ...changes })),
    save: (status) => inTurn(() => save(status)),
    requireId: () => inTurn(requireId),
  };
}
