"use server";

import type { ActionResult } from "@/lib/action-result";
import { renderMarkdown } from "@/lib/markdown";
import { parseInput, userText } from "@/lib/validation";
import { productDraftSchema } from "@/modules/products/draft";
import type { EditableProduct } from "@/modules/products/editable";
import { listOwnProducts } from "@/modules/products/server/list-own-products";
import { asOwner } from "../server/current-shop";
import { deleteProduct } from "../server/delete-product";
import { findSavedProduct } from "../server/last-saves";
import { type ProductEdit, saveEditedProduct, startDraft } from "../server/save-edited-product";
import { parseId } from "../server/typed-values";

export async function saveProductAction(
  slug: string,
  edit: ProductEdit,
): Promise<ActionResult<EditableProduct>> {
  return asOwner(slug, (shop) => saveEditedProduct(shop, edit));
}

export async function findSaveAction(
  slug: string,
  saveId: string,
): Promise<ActionResult<EditableProduct | undefined>> {
  return asOwner(slug, (shop) => findSavedProduct(shop.id, parseId(saveId)));
}

export async function startDraftAction(slug: string, name: string): Promise<ActionResult<string>> {
  return asOwner(slug, (shop) => startDraft(shop, name));
}

export async function deleteProductAction(slug: string, productId: string): Promise<ActionResult> {
  return asOwner(slug, (shop) => deleteProduct(shop, parseId(productId)));
}

/** The same sanitised HTML that the product's page will show. */
export async function previewDescriptionAction(
  slug: string,
  markdown: string,
): Promise<ActionResult<string>> {
  return asOwner(slug, async () =>
    renderMarkdown(parseInput(productDraftSchema.shape.description, markdown) ?? ""),
  );
}

export async function findProductsAction(
  slug: string,
  text: string,
): Promise<ActionResult<{ id: string; name: string }[]>> {
  return asOwner(slug, async (shop) => {
    const { items } = await listOwnProducts(shop.id, { q: parseInput(userText(255), text) });
    return items.map(({ id, name }) => ({ id, name }));
  });
}
