import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { backUrl, lineLabel, receiptUrl } from "@/modules/orders/order";
import { abandonOrder } from "@/modules/orders/server/end-order";
import {
  createCheckoutSession,
  MAX_SESSION_ITEMS,
  SESSION_LIFETIME_MS,
  type SessionItem,
} from "@/modules/payments/server/checkout-sessions";
import type { Quote, ShopQuote } from "../quote";

const saveSession: Statement<{ id: string }> = prepared(
  "update orders set session_id = $2, payment_url = $3 where id = $1 and status = 'pending' returning id",
);

function itemsOf(shop: ShopQuote): SessionItem[] {
  const items = shop.lines.map(({ name, variantName, quantity, unitPrice, discount, total }): SessionItem => {
    if (discount === 0) {
      return {
        name: lineLabel({ name, variantName }),
        description: shop.shopName,
        unitAmount: unitPrice,
        quantity,
      };
    }
    // A discount need not divide by the quantity, so the line goes as one item.
    const description = `${shop.shopName}, with the code ${shop.discountCode}`;
    return { name: lineLabel({ name, variantName, quantity }), description, unitAmount: total, quantity: 1 };
  });
  const shipping = { name: `Shipping from ${shop.shopName}`, unitAmount: shop.shipping, quantity: 1 };
  return shop.shipping > 0 ? [...items, shipping] : items;
}

function sessionItems({ shops }: Quote): SessionItem[] {
  const items = shops.flatMap(itemsOf);
  if (items.length <= MAX_SESSION_ITEMS) return items;
  return shops.map((shop) => ({
    name: `Your order from ${shop.shopName}`,
    unitAmount: shop.total,
    quantity: 1,
  }));
}

/** Returns the page's address, or nothing if the order was ended meanwhile. On a failure nothing stays held. */
export async function openPaymentPage(
  order: { id: string; token: string },
  email: string,
  quote: Quote,
): Promise<string | undefined> {
  try {
    const session = await createCheckoutSession({
      reference: order.id,
      email,
      items: sessionItems(quote),
      successUrl: receiptUrl(order),
      cancelUrl: backUrl(order),
      expiresAt: new Date(Date.now() + SESSION_LIFETIME_MS),
      shipTo: quote.needsShipping ? (quote.shippingCountries ?? "anywhere") : undefined,
    });
    const saved = await saveSession(db(), [order.id, session.id, session.url]);
    return saved.length > 0 ? session.url : undefined;
  } catch (error) {
    await abandonOrder(order.id);
    throw error;
  }
}
