import { AppError } from "@/lib/errors";
import { MAX_LINE_QUANTITY } from "@/lib/limits";
import type { Picture } from "@/lib/pictures/picture";
import {
  DEFAULT_VARIANT_NAME,
  type ProductKind,
  type ProductStatus,
  type Variant,
} from "@/modules/products/product";
import type { LineProblem, LineRequest, QuoteLine } from "./quote";

export type OfferShop = {
  id: string;
  slug: string;
  name: string;
  open: boolean;
  shippingRate: number;
  shippingCountries: string[] | null;
  returnOrigins: string[];
};

/** What the catalogue says about one line of a request. */
export type Offer = {
  name: string;
  kind: ProductKind;
  status: ProductStatus;
  hidden: boolean;
  picture: Picture | null;
  shop: OfferShop;
  /** `choices` is above 1 when the request named no variant and the product has several. */
  variant: (Variant & { removed: boolean; choices: number }) | null;
};

/** What is particular to one buyer: the variants that they own, and the units that their own checkout holds. */
export type BuyerFacts = { ownedVariantIds: Set<string>; heldUnits: Map<string, number> };

function problemOf(offer: Offer | null, line: QuoteLine, buyer: BuyerFacts): LineProblem | null {
  if (!offer || offer.status === "archived")
    return { code: "deleted", message: "This product is no longer sold." };
  if (offer.status === "draft" || offer.hidden) {
    return { code: "unpublished", message: "This product is not on sale at the moment." };
  }
  if (!offer.shop.open)
    return { code: "shop_closed", message: "This shop is not taking orders at the moment." };

  const { variant } = offer;
  if (!variant || variant.removed) return { code: "deleted", message: "This option is no longer sold." };
  if (variant.choices > 1)
    return { code: "variant_required", message: "Choose an option on the product's page." };
  if (offer.kind === "digital" && buyer.ownedVariantIds.has(variant.id)) {
    return { code: "already_owned", message: "You already own this. It is in your library." };
  }
  if (line.stock === 0) return { code: "sold_out", message: "This is sold out." };
  if (line.stock !== null && line.stock < line.quantity) {
    return { code: "too_few_left", message: `Only ${line.stock} ${line.stock === 1 ? "is" : "are"} left.` };
  }
  return null;
}

function emptyLine(request: LineRequest, offer: Offer | null, buyer: BuyerFacts): QuoteLine {
  const variant = offer?.variant?.choices === 1 ? offer.variant : undefined;
  const counted =
    variant && variant.stock !== null ? variant.stock + (buyer.heldUnits.get(variant.id) ?? 0) : null;
  return {
    requestIndexes: [],
    productId: request.productId,
    variantId: variant?.id ?? request.variantId ?? null,
    shop: offer?.shop.slug ?? null,
    name: offer?.name ?? "Unavailable product",
    variantName: variant && variant.name !== DEFAULT_VARIANT_NAME ? variant.name : null,
    kind: offer?.kind ?? null,
    picture: offer?.picture ?? null,
    unitPrice: offer?.variant?.price ?? 0,
    quantity: 0,
    stock: counted,
    discount: 0,
    total: 0,
    problem: null,
  };
}

/** One line for each variant that was asked for, before discounts. `offers` runs parallel to `requests`. */
export function priceLines(
  requests: LineRequest[],
  offers: (Offer | null)[],
  buyer: BuyerFacts,
): QuoteLine[] {
  const lines = new Map<string, QuoteLine>();
  for (const [index, request] of requests.entries()) {
    const offer = offers[index] ?? null;
    const fresh = emptyLine(request, offer, buyer);
    const key = JSON.stringify([fresh.productId, fresh.variantId]);
    const line = lines.get(key) ?? fresh;
    lines.set(key, line);

    line.requestIndexes.push(index);
    line.quantity = line.kind === "digital" ? 1 : line.quantity + request.quantity;
    if (line.quantity > MAX_LINE_QUANTITY) {
      throw new AppError(422, "invalid_input", `An order has at most ${MAX_LINE_QUANTITY} of one line.`);
    }
    line.problem = problemOf(offer, line, buyer);
    line.total = line.problem ? 0 : line.unitPrice * line.quantity;
  }
  return [...lines.values()];
}
