import type { Context } from "hono";
import { setCookie } from "hono/cookie";
import { marketplaceUrl } from "@/lib/public-settings";
import { clientAddress } from "@/lib/rate-limit/rate-limit";
import { parseInput } from "@/lib/validation";
import { syncRequestSchema } from "@/modules/checkout/server/cart-inputs";
import { quoteInputSchema } from "@/modules/checkout/server/checkout-input";
import { offerCart, takeOverCart } from "@/modules/checkout/server/hand-over";
import { findCartId } from "@/modules/checkout/server/open-cart";
import { payForCart } from "@/modules/checkout/server/pay-for-cart";
import { paymentRequestSchema } from "@/modules/checkout/server/payment-input";
import { quoteCart } from "@/modules/checkout/server/quote-cart";
import { type CartCookie, shopperOf } from "@/modules/checkout/server/shopper";
import { leaveCart, syncCart } from "@/modules/checkout/server/sync-cart";
import { slugSchema } from "@/modules/tenants/slug";
import { checkoutUrl } from "@/modules/tenants/urls";
import { createRouter, type Router } from "../router";
import { jsonInput } from "./json-input";
import { PERSONAL } from "./personal";

export const cartRoutes: Router = createRouter();

function setCookies(context: Context, cookies: CartCookie[]): void {
  for (const { name, value, options } of cookies) setCookie(context, name, value, options);
  context.header("cache-control", PERSONAL["cache-control"]);
}

cartRoutes.post("/api/cart", async (context) => {
  const sent = await jsonInput(context, syncRequestSchema);
  const { answer, cookies } = await syncCart(await shopperOf(context.req.raw.headers), sent);
  setCookies(context, cookies);
  return context.json(answer);
});

// The public quote, for a buyer who is known: it sees what they own, and what their open checkout holds.
cartRoutes.post("/api/cart/quote", async (context) => {
  const input = await jsonInput(context, quoteInputSchema);
  const shopper = await shopperOf(context.req.raw.headers);
  const asker = {
    viewer: shopper.viewer,
    cartId: await findCartId(shopper),
    clientAddress: clientAddress(shopper.headers),
  };
  return context.json(await quoteCart({ ...input, ...asker }));
});

cartRoutes.post("/api/cart/checkout", async (context) => {
  const request = await jsonInput(context, paymentRequestSchema);
  const { url, cookies } = await payForCart(await shopperOf(context.req.raw.headers), request);
  setCookies(context, cookies);
  return context.json({ url }, 201);
});

cartRoutes.post("/api/cart/handover", async (context) => {
  const sent = await jsonInput(context, syncRequestSchema);
  const { token, cookies } = await offerCart(await shopperOf(context.req.raw.headers), sent);
  setCookies(context, cookies);
  return context.json({ token });
});

cartRoutes.get("/api/cart/handover", async (context) => {
  const { token = "", shop, search = "" } = context.req.query();
  const destination = new URL(marketplaceUrl(checkoutUrl(parseInput(slugSchema, shop))));
  destination.search = search;
  setCookies(context, await takeOverCart(await shopperOf(context.req.raw.headers), token));
  return context.redirect(destination.href, 303);
});

// Wraps the routes that end a session, so that the carts leave the browser even where no page is listening.
cartRoutes.on(
  "POST",
  ["/api/account/sign-out", "/api/account/sign-out-everywhere"],
  async (context, next) => {
    const cookies = await leaveCart(await shopperOf(context.req.raw.headers));
    await next();
    if (context.res.ok) setCookies(context, cookies);
  },
);
