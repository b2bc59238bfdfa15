import { productDraftSchema } from "@/modules/products/draft";
import type { ImportedProduct } from "../catalogue";
import type { Reading } from "./formats/reading";
import { RowProblem } from "./refusals";

/** Holds a product from a file to the same rules as one from the editor. */
export function checkProduct(product: ImportedProduct, { titles, columns }: Reading): void {
  const [issue] =
    productDraftSchema.safeParse({ ...product, kind: "physical", status: "draft" }).error?.issues ?? [];
  if (!issue) return;

  const [detail, index, variantDetail] = issue.path;
  const variant = detail === "variants" ? product.variants[Number(index)] : undefined;
  const ofVariant = variantDetail === "name" ? "options" : (variantDetail ?? "price");
  const [position = -1] = columns.get(String(detail === "variants" ? ofVariant : detail)) ?? [];
  throw new RowProblem({
    row: variant?.row ?? product.row,
    column: titles[position],
    message: issue.message,
  });
}
