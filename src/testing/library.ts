import { addProductFile } from "@/modules/products/server/attachments";
import { makeProduct } from "./catalogue";

/** A product with one file. */
export async function makeDownload(
  shop: Parameters<typeof makeProduct>[0],
  draft: Parameters<typeof makeProduct>[1] = {},
  { name = "guide.pdf", body = Buffer.from("0123456789") } = {},
) {
  const product = await makeProduct(shop, draft);
  return { ...product, file: await addProductFile(shop, product.id, { name, body }) };
}
