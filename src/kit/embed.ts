import { defineElements } from "@/modules/checkout/embed/elements";
import { type Cart, createCart, FunroadError, formatPrice } from "./index";

type Global = {
  cart: Cart;
  createCart: typeof createCart;
  formatPrice: typeof formatPrice;
  FunroadError: typeof FunroadError;
};

declare global {
  var Funroad: Global | undefined;
}

/** Site builders write `de_DE`, or nothing. `Intl` would throw at either, so what it cannot read is the browser's. */
function usableLocale(written: string = ""): string | undefined {
  try {
    return Intl.getCanonicalLocales(written.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

// A second copy of the script finds the first one's cart and elements, and leaves them alone.
if (!globalThis.Funroad?.cart) {
  const script = document.currentScript ?? document.querySelector('script[src*="/embed.js"]');
  const source = script instanceof HTMLScriptElement && script.src ? new URL(script.src).origin : "";
  const { url = source, locale } = script instanceof HTMLElement ? script.dataset : {};
  const cart = createCart({ url, locale: usableLocale(locale) });
  globalThis.Funroad = { cart, createCart, formatPrice, FunroadError };
  defineElements(cart);
}
