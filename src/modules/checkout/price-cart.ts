import { currencyOf } from "@/lib/currencies";
import { MAX_AMOUNT } from "@/lib/limits";
import { formatMoney, type MoneyFormat, sum } from "@/lib/money";
import type { DiscountCode } from "@/modules/discounts/schema";
import { bestDiscount, codeProblem } from "./price-discounts";
import { type BuyerFacts, type Offer, type OfferShop, priceLines } from "./price-lines";
import type { LineRequest, OrderProblem, Quote, QuoteLine, ShopQuote } from "./quote";

export type CartFacts = {
  requests: LineRequest[];
  offers: (Offer | null)[];
  buyer: BuyerFacts;
  enteredCodes: string[];
  foundCodes: DiscountCode[];
  format: MoneyFormat;
  now: Date;
};

/** A shop's quote with what an order needs and a buyer is not shown. */
export type PricedShop = { quote: ShopQuote; shop: OfferShop; discountCodeId: string | null; ships: boolean };
export type PricedCart = { quote: Quote; shops: PricedShop[] };

function priceShop(shop: OfferShop, undiscounted: QuoteLine[], facts: CartFacts): PricedShop {
  const ownCodes = facts.foundCodes.filter((code) => code.tenantId === shop.id);
  const best = bestDiscount(ownCodes, undiscounted, facts.now);
  const lines = undiscounted.map((line, index) => {
    const discount = best?.shares[index] ?? 0;
    return { ...line, discount, total: line.total - discount };
  });

  const ships = lines.some((line) => line.kind === "physical" && !line.problem);
  const subtotal = sum(undiscounted.map((line) => line.total));
  const discount = best?.amount ?? 0;
  const shipping = ships ? shop.shippingRate : 0;
  const quote = {
    shop: shop.slug,
    shopName: shop.name,
    subtotal,
    discount,
    discountCode: best?.code.code ?? null,
    shipping,
    total: subtotal - discount + shipping,
    lines,
  };
  return { quote, shop, discountCodeId: best?.code.id ?? null, ships };
}

function commonCountries(shops: OfferShop[]): string[] | null {
  const [first, ...others] = shops.flatMap((shop) =>
    shop.shippingCountries ? [shop.shippingCountries] : [],
  );
  return first ? first.filter((country) => others.every((served) => served.includes(country))) : null;
}

function orderProblems(shops: ShopQuote[], countries: string[] | null, format: MoneyFormat): OrderProblem[] {
  const problems: OrderProblem[] = [];
  const total = sum(shops.map((shop) => shop.total));
  const { minimumCharge } = currencyOf(format.currency);

  if (total > 0 && total < minimumCharge) {
    const message = `The smallest payment is ${formatMoney(minimumCharge, format)}. Add something to reach it.`;
    problems.push({ code: "below_minimum", message });
  }
  if (total > MAX_AMOUNT || shops.some((shop) => shop.subtotal > MAX_AMOUNT)) {
    const message = `The largest order is ${formatMoney(MAX_AMOUNT, format)}. Buy these items in several orders.`;
    problems.push({ code: "above_maximum", message });
  }
  if (countries?.length === 0) {
    const message = "There is no country that all of these shops ship to. Pay for each shop by itself.";
    problems.push({ code: "no_common_country", message });
  }
  return problems;
}

/** The one function that prices a cart. The pages, the API and the charge all use its result. */
export function priceCart(facts: CartFacts): PricedCart {
  const linesByShop = Map.groupBy(priceLines(facts.requests, facts.offers, facts.buyer), (line) => line.shop);
  const offerShops = new Map(facts.offers.flatMap((offer) => (offer ? [[offer.shop.id, offer.shop]] : [])));
  const shops = [...offerShops.values()].map((shop) =>
    priceShop(shop, linesByShop.get(shop.slug) ?? [], facts),
  );

  const quotes = shops.map((shop) => shop.quote);
  const lines = [...quotes.flatMap((shop) => shop.lines), ...(linesByShop.get(null) ?? [])];
  const total = sum(quotes.map((shop) => shop.total));
  const shippers = shops.filter(({ ships }) => ships).map(({ shop }) => shop);
  const shippingCountries = commonCountries(shippers);
  const unusedCodes = facts.enteredCodes.filter((code) => !quotes.some((shop) => shop.discountCode === code));

  const quote: Quote = {
    currency: facts.format.currency,
    total,
    shops: quotes,
    lines,
    problems: [
      ...lines.flatMap(({ problem, productId, variantId }) =>
        problem ? [{ ...problem, productId, variantId }] : [],
      ),
      ...unusedCodes.map((code) => codeProblem(code, facts.foundCodes, facts.now)),
      ...orderProblems(quotes, shippingCountries, facts.format),
    ],
    needsShipping: shippers.length > 0,
    shippingCountries,
    needsAddress: shippers.length > 0 && total === 0,
  };
  return { quote, shops };
}
