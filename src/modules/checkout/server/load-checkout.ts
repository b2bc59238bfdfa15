import { z } from "zod";
import { isAppError } from "@/lib/errors";
import { MAX_LINE_QUANTITY } from "@/lib/limits";
import { clientAddress } from "@/lib/rate-limit/rate-limit";
import { MAX_CODE_LENGTH, MAX_CODES_PER_ORDER, normalizeCode } from "@/modules/discounts/discount";
import { type QuotedCart, quoteRequest, shownLines, withinLimits } from "../quoted-cart";
import { merge, NO_CARTS } from "../store/carts";
import type { CartCopy } from "../store/copy";
import { type CartLine, isId } from "../store/line";
import { idSchema } from "./cart-inputs";
import { quoteCart } from "./quote-cart";
import { type RecentOrders, readRecentOrders } from "./recent-orders";
import type { Shopper } from "./shopper";
import { readCart } from "./sync-cart";

export type Checkout = RecentOrders & {
  copy: Required<CartCopy>;
  /** For "Buy now": the copy is that one line, and no part of the buyer's cart. */
  isDirect: boolean;
  codes: string[];
  quoted: QuotedCart | undefined;
};

const directSchema = z.object({
  buy: idSchema,
  variant: idSchema.optional(),
  quantity: z.coerce.number().int().min(1).max(MAX_LINE_QUANTITY).catch(1),
});

function directLine(shop: string | undefined, query: object): CartLine | undefined {
  const { data } = directSchema.safeParse(query);
  if (!shop || !data) return undefined;
  return { shop, productId: data.buy, variantId: data.variant, quantity: data.quantity, added: 0, stamp: 0 };
}

/** Where the quote is refused, the page still opens, asks again and shows why. */
async function tryQuote(
  { viewer, headers }: Shopper,
  cartId: string | null,
  lines: CartLine[],
  codes: string[],
): Promise<QuotedCart | undefined> {
  if (lines.length === 0) return undefined;
  try {
    const buyer = { viewer, cartId, clientAddress: clientAddress(headers) };
    return { lines, codes, quote: await quoteCart({ ...quoteRequest(lines, codes), ...buyer }) };
  } catch (error) {
    if (!isAppError(error)) throw error;
    return undefined;
  }
}

/** All that a checkout page shows, for one shop or for every shop. */
export async function loadCheckout(
  shopper: Shopper,
  shop: string | undefined,
  query: Record<string, string | undefined>,
): Promise<Checkout> {
  const { copyId, epoch, accountId, records } = await readCart(shopper);
  const direct = directLine(shop, query);
  const lines = direct ? [direct] : shownLines(merge(NO_CARTS, records), shop);
  const codes = [...new Set(query.code?.split(",").map(normalizeCode))]
    .filter((code) => isId(code) && code.length <= MAX_CODE_LENGTH)
    .slice(0, MAX_CODES_PER_ORDER);

  return {
    copy: { epoch, accountId, records: direct ? lines : records },
    isDirect: Boolean(direct),
    codes,
    quoted: await tryQuote(shopper, copyId, withinLimits(lines), codes),
    ...(await readRecentOrders(shopper, copyId)),
  };
}
