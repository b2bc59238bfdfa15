import { useRef, useState } from "react";
import type { ActionResult } from "@/lib/action-result";
import type { EditableProduct } from "@/modules/products/editable";
import type { ProductStatus } from "@/modules/products/product";
import { saveProductAction, startDraftAction } from "../actions/products";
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
  const lastTurn = useRef<Promise<unknown>>(Promise.resolve());

  // A save and an upload that start together must not each make a product.
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = lastTurn.current.then(work, work);
    lastTurn.current = turn;
    return turn;
  }

  async function save(status?: ProductStatus): Promise<ActionResult<EditableProduct>> {
    const result = await saveProductAction(slug, { ...fields, id: id.current, status });
    if (!result.ok) return result;
    id.current = result.value.id;
    setFields((current) => fieldsAfterSave(current, fields, result.value));
    setStored({ fields: fieldsAfterSave(fields, fields, result.value), status: result.value.status });
    return result;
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
