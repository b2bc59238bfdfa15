import { newId } from "@/lib/ids";
import type { Viewer } from "@/modules/auth/viewer";
import { startCheckout } from "@/modules/checkout/server/start-checkout";
import { findOrder } from "@/modules/orders/server/find-order";
import { settleOrder } from "@/modules/orders/server/settle-order";
import { addProductFile } from "@/modules/products/server/attachments";
import { makeProduct } from "./catalogue";
import { payAt } from "./payments";

type Buyer = { viewer?: Viewer; email?: string; returnUrl?: string };

export async function makeDownload(
  shop: Parameters<typeof makeProduct>[0],
  draft: Parameters<typeof makeProduct>[1] = {},
  { name = "guide.pdf", body = Buffer.from("0123456789") } = {},
) {
  const product = await makeProduct(shop, draft);
  return { ...product, file: await addProductFile(shop, product.id, { name, body }) };
}

/** Starts a checkout for one of each, as a new guest unless told otherwise. */
export async function order(products: { id: string }[], { viewer, returnUrl, ...buyer }: Buyer = {}) {
  const email = buyer.email ?? viewer?.email ?? `${newId()}@example.com`;
  const lines = products.map(({ id }) => ({ productId: id, quantity: 1 }));
  const { orderId, token, url } = await startCheckout({ email, lines, viewer, returnUrl });
  return { ...(await findOrder(orderId, { token }))!, url };
}

export async function purchase(products: { id: string }[], buyer: Buyer = {}) {
  const { id, token, url, status } = await order(products, buyer);
  if (status === "pending") await payAt(url);
  await settleOrder(id);
  return (await findOrder(id, { token }))!;
}
