import { NEW_PRODUCT_FIELDS } from "@/modules/dashboard/product-fields";
import { type SellerIds, svgWith } from "./seller-shop";

export type Entry = {
  /** What `[id]` or `:id` in the path stands for. */
  id?: "productId" | "saleId";
  /** A route's body, or an action's arguments. */
  send?: (ids: SellerIds) => unknown;
  /** It belongs to no shop, so only a guest is refused. */
  forAnyAccount?: true;
  /** The refusal that the owner gets, past the check of who is asking. */
  ownerGets?: string;
};

export const SAVE_ID = crypto.randomUUID();

const CSV = "Name,Price\nImported,5.00\n";
const PRODUCT = { name: "Changed", kind: "digital", published: true, variants: [{ price: 1 }] };

function edit({ productId, variantId }: SellerIds) {
  const variants = [{ key: "a", id: variantId, name: "", sku: "", price: "1", stock: "" }];
  return { ...NEW_PRODUCT_FIELDS, id: productId, name: "Changed", variants };
}

/** Everything that a seller can ask for, in an order in which the owner can do it all. */
export const SELLER_TABLE: Record<string, Entry> = {
  "page /dashboard": { forAnyAccount: true },
  "page /dashboard/new": { forAnyAccount: true },
  "page /dashboard/[slug]": {},
  "page /dashboard/[slug]/products": {},
  "page /dashboard/[slug]/products/new": {},
  "page /dashboard/[slug]/products/[id]": { id: "productId" },
  "page /dashboard/[slug]/sales": {},
  "page /dashboard/[slug]/sales/[id]": { id: "saleId" },
  "page /dashboard/[slug]/discounts": {},
  "page /dashboard/[slug]/discounts/new": {},
  "page /dashboard/[slug]/reviews": {},
  "page /dashboard/[slug]/payouts": {},
  "page /dashboard/[slug]/settings": {},
  "page /dashboard/[slug]/import": {},
  "page /dashboard/[slug]/embed": {},
  "page /dashboard/[slug]/domain": {},
  "page /dashboard/[slug]/keys": {},

  "GET /api/dashboard/:slug/sales.csv": {},
  "GET /api/dashboard/:slug/catalogue.csv": {},
  "GET /api/dashboard/:slug/products/:id/files/:fileId": { id: "productId" },
  "POST /api/dashboard/:slug/logo": { send: () => svgWith() },
  "POST /api/dashboard/:slug/products/:id/images": { id: "productId", send: () => svgWith() },
  "POST /api/dashboard/:slug/products/:id/files": { id: "productId", send: () => "bytes" },
  "POST /api/imports/:slug/preview": { send: () => CSV },
  "POST /api/imports/:slug": { send: () => CSV },

  "POST /api/v1/seller/products": { send: () => PRODUCT },
  "GET /api/v1/seller/products/:id": { id: "productId" },
  "PATCH /api/v1/seller/products/:id": {
    id: "productId",
    send: ({ variantId }) => ({ variants: [{ id: variantId, price: 1 }] }),
  },
  "GET /api/v1/seller/sales": {},
  "POST /api/v1/seller/sales/:id/shipment": { id: "saleId", send: () => ({ trackingNumber: "1" }) },
  "POST /api/v1/seller/sales/:id/refunds": { id: "saleId", send: () => ({ amount: 100 }) },

  "action openShopAction": {
    forAnyAccount: true,
    send: () => [{ name: "Another", slug: crypto.randomUUID(), description: "" }],
  },
  "action saveProfileAction": { send: ({ slug }) => [slug, { name: "Changed", description: "" }] },
  "action saveShippingAction": {
    send: ({ slug }) => [slug, { shippingRate: "9", shippingCountries: ["DE"] }],
  },
  "action removeLogoAction": { send: ({ slug }) => [slug] },
  "action saveReturnOriginsAction": { send: ({ slug }) => [slug, "https://shop.example"] },
  "action startOnboardingAction": { send: ({ slug }) => [slug] },
  "action openStripeAction": { send: ({ slug }) => [slug] },
  // Removed before it is verified, so that no name server is asked.
  "action removeDomainAction": { send: ({ slug }) => [slug] },
  "action verifyDomainAction": { send: ({ slug }) => [slug], ownerGets: "This domain does not exist." },
  "action requestDomainAction": { send: ({ slug }) => [slug, { hostname: `${slug}.example.com` }] },
  "action replyToReviewAction": { send: ({ slug, reviewId }) => [slug, reviewId, "Thanks"] },
  "action markShippedAction": { send: ({ slug, saleId }) => [slug, saleId, "2"] },
  "action refundAction": {
    send: ({ slug, saleId }) => [slug, saleId, { amount: "1", restock: true, refundsSeen: 1 }],
  },
  "action createDiscountAction": {
    send: ({ slug, productId }) => [
      slug,
      { code: "FREE", percentOff: "100", maxUses: "", productIds: [productId] },
    ],
  },
  "action endDiscountAction": { send: ({ slug, codeId }) => [slug, codeId] },
  "action createKeyAction": { send: ({ slug }) => [slug, { name: "Another" }] },
  "action revokeKeyAction": { send: ({ slug, keyId }) => [slug, keyId] },
  "action findProductsAction": { send: ({ slug }) => [slug, ""] },
  "action previewDescriptionAction": { send: ({ slug }) => [slug, "**Bold**"] },
  "action startDraftAction": { send: ({ slug }) => [slug, "Another"] },
  "action findSaveAction": { send: ({ slug }) => [slug, SAVE_ID] },
  "action saveProductAction": { send: (ids) => [ids.slug, edit(ids)] },
  "action describeImageAction": {
    send: ({ slug, productId, imageId }) => [slug, productId, imageId, "A sun"],
  },
  "action orderImagesAction": {
    send: ({ slug, productId, imageId }) => [slug, productId, ["gone", imageId]],
  },
  "action removeImageAction": { send: ({ slug, productId, imageId }) => [slug, productId, imageId] },
  "action removeFileAction": { send: ({ slug, productId, fileId }) => [slug, productId, fileId] },
  "action deleteProductAction": { send: ({ slug, productId }) => [slug, productId] },
};
