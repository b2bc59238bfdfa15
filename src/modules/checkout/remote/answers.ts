import type { Quote, QuoteLine, ShopQuote } from "../quote";

// The public API's answers, as another site sees them.

export type Image = { url: string; thumbnailUrl: string; width: number; height: number; alt: string };

export type RemoteProduct = {
  id: string;
  shop: string;
  shopName: string;
  name: string;
  kind: "digital" | "physical";
  price: number;
  currency: string;
  url: string;
  image: Image | null;
  variants: { id: string; name: string; price: number; stock: number | null }[];
};

export type RemoteQuoteLine = Omit<QuoteLine, "picture"> & { image: Image | null };

export type RemoteQuote = Omit<Quote, "shops" | "lines" | "problems"> & {
  shops: (Omit<ShopQuote, "lines"> & { lines: RemoteQuoteLine[] })[];
  lines: RemoteQuoteLine[];
  problems: { code: string; message: string; productId?: string; discountCode?: string }[];
};

/** Without an `orderId`, `url` is the marketplace's page that asks for what is missing. */
export type RemoteCheckout = { url: string; orderId?: string; token?: string };

export type CartOrder = {
  id: string;
  status: string;
  lines: { productId: string; variantId: string }[];
};
