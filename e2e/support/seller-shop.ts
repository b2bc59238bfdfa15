import { randomBytes } from "node:crypto";
import { startCheckout } from "@/modules/checkout/server/start-checkout";
import { createDiscountCode } from "@/modules/discounts/server/codes";
import { listSales } from "@/modules/orders/server/sales";
import { settleOrder } from "@/modules/orders/server/settle-order";
import { addProductFile, addProductImage } from "@/modules/products/server/attachments";
import { listShopReviews } from "@/modules/reviews/server/read-reviews";
import { saveReview } from "@/modules/reviews/server/save-review";
import { createApiKey, listApiKeys } from "@/modules/tenants/server/api-keys";
import { makeProduct, makeUser } from "@/testing/catalogue";
import { makePayableShop, payAt } from "@/testing/payments";

export function svgWith(content = "") {
  const square =
    '<rect width="64" height="64" fill="#9ccbff"/><circle cx="32" cy="32" r="18" fill="#ffd23f"/>';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64" width="640" height="640">${square}${content}</svg>`;
}

/** A shop with one of everything. All that only its seller may see holds `secret`. Needs `openSharedData`. */
export async function makeSellerShop(text = "Field notes") {
  const secret = `secret${randomBytes(6).toString("hex")}`;
  const owner = await makeUser();
  const shop = await makePayableShop({ ownerId: owner.id, name: text, description: text, shippingRate: 400 });
  const product = await makeProduct(shop, {
    name: text,
    description: text,
    kind: "physical",
    stock: 5,
    tags: [text.slice(0, 60)],
  });
  const draft = await makeProduct(shop, { name: secret, status: "draft" });
  const file = await addProductFile(shop, draft.id, { name: `${secret}.txt`, body: Buffer.from(secret) });
  const image = await addProductImage(shop, draft.id, { bytes: Buffer.from(svgWith()) });
  const code = await createDiscountCode(shop.id, { code: secret, percentOff: 10, productIds: [product.id] });
  const key = await createApiKey(shop.id, `${secret} ${text}`);

  const customer = await makeUser({ name: text, email: `${secret}@example.com` });
  const lines = [{ productId: product.id, quantity: 1 }];
  const { orderId, token, url } = await startCheckout({ email: customer.email, viewer: customer, lines });
  await payAt(url);
  await settleOrder(orderId);
  await saveReview(customer, product.id, { rating: 4, text });

  const ids = {
    slug: shop.slug,
    productId: draft.id,
    variantId: draft.variants[0]!.id,
    fileId: file.id,
    imageId: image.id,
    codeId: code.id,
    keyId: (await listApiKeys(shop.id))[0]!.id,
    saleId: (await listSales(shop.id)).items[0]!.id,
    reviewId: (await listShopReviews(shop.id)).items[0]!.id,
  };
  return { shop, owner, customer, product, key, secret, ids, receipt: `/orders/${orderId}?token=${token}` };
}

export type SellerIds = Awaited<ReturnType<typeof makeSellerShop>>["ids"];
