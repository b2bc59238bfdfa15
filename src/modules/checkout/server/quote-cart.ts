import { getConfig } from "@/lib/config";
import { AppError } from "@/lib/errors";
import { MAX_CART_SHOPS } from "@/lib/limits";
import { enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";
import { parseInput } from "@/lib/validation";
import { normalizeCode } from "@/modules/discounts/discount";
import { findDiscountCodes } from "@/modules/discounts/server/uses";
import { type Buyer, ownedVariants } from "@/modules/orders/server/ownership";
import { type PricedCart, priceCart } from "../price-cart";
import type { Quote } from "../quote";
import { type QuoteInput, quoteInputSchema } from "./checkout-input";
import { readHeld, readOffers } from "./quote-facts";

/** Who is asking. Rate limits apply where `clientAddress` is given. */
export type Asker = { viewer?: Buyer | null; cartId?: string | null; clientAddress?: string };

// Right codes count too: were only wrong ones refused, the refusal would still tell them apart.
const CODE_TRIES: RateLimit = { name: "discount-code", max: 100, seconds: 300 };

export async function readAndPriceCart(input: QuoteInput, asker: Asker): Promise<PricedCart> {
  const { viewer, cartId, clientAddress } = asker;
  const enteredCodes = [...new Set(input.discountCodes?.map(normalizeCode))].filter(Boolean);
  if (clientAddress) for (const _ of enteredCodes) await enforceRateLimit(CODE_TRIES, clientAddress);

  const offers = await readOffers(input.lines);
  const tenantIds = [...new Set(offers.flatMap((offer) => offer?.shop.id ?? []))];
  if (tenantIds.length > MAX_CART_SHOPS) {
    throw new AppError(422, "invalid_input", `A cart has at most ${MAX_CART_SHOPS} shops.`);
  }
  const codes = await findDiscountCodes(enteredCodes, tenantIds);
  const owned = viewer
    ? await ownedVariants(
        viewer,
        input.lines.map((line) => line.productId),
      )
    : [];
  // Read last, so that whatever a double click has just taken is seen to be this buyer's own.
  const held = await readHeld(cartId);

  return priceCart({
    requests: input.lines,
    offers,
    buyer: { ownedVariantIds: new Set(owned.map((line) => line.variantId)), heldUnits: held.units },
    enteredCodes,
    foundCodes: codes.map((code) => (held.codeIds.has(code.id) ? { ...code, uses: code.uses - 1 } : code)),
    format: getConfig(),
    now: new Date(),
  });
}

/** Today's names, prices and stock for some lines. What is wrong with a line or a code is reported, not thrown. */
export async function quoteCart(request: QuoteInput & Asker): Promise<Quote> {
  return (await readAndPriceCart(parseInput(quoteInputSchema, request), request)).quote;
}
