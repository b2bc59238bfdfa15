import { type LineRequest, payableLines } from "../quote";
import { type AddOptions, type CartState, type CartStore, createCartStore } from "../store/cart-store";
import { allLines, linesAt } from "../store/carts";
import type { Refusal } from "../store/edits";
import type { CartLine } from "../store/line";
import { browserStorage, type CartStorage } from "../store/storage";
import { STORAGE_KEY } from "../store/stored-value";
import { syncTabs } from "../store/tab-sync";
import type { RemoteCheckout, RemoteProduct, RemoteQuote } from "./answers";
import { trackAttempts } from "./attempts";
import { type CheckoutOptions, checkoutPage, postCheckout } from "./begin-checkout";
import { callerOf } from "./call";
import { FunroadError } from "./error";
import { formatPrice } from "./format-price";

export type CartOptions = {
  /** The marketplace's address. */
  url: string;
  /** `localStorage` by default, in a browser. `false` keeps the cart in memory alone. */
  storage?: CartStorage | false | null;
  /** For prices. The browser's language by default. */
  locale?: string;
  /** The name that the cart is stored under. */
  key?: string;
  /** Lines to start with, as `getLines` gave them. They are merged with what is stored. */
  initialLines?: CartLine[];
  /** Called when an action is refused, for instance past a limit. */
  onRefusal?: (refusal: Refusal) => void;
};

type Actions =
  "addProduct" | "removeProduct" | "updateQuantity" | "clearCart" | "clearAllCarts" | "getCartByTenant";

export type RemoteCart = Pick<CartState, Actions> &
  Pick<CartStore, "getState" | "getInitialState" | "subscribe"> & {
    /** Resolves once storage has been read. */
    ready: Promise<void>;
    /** Of one shop, or of all. */
    getLines(shop?: string): CartLine[];
    getProduct(productId: string): Promise<RemoteProduct>;
    quote(shop?: string, options?: Pick<CheckoutOptions, "discountCodes">): Promise<RemoteQuote>;
    /** Pays for one shop or for all. Lines with a problem are left out, and stay in the cart. */
    checkout(shop?: string, options?: CheckoutOptions): Promise<RemoteCheckout>;
    /** Pays for one product, and leaves the cart as it is. */
    buyNow(productId: string, options?: CheckoutOptions & AddOptions): Promise<RemoteCheckout>;
    formatPrice(amount: number, currency: string): string;
    /** Takes out what has been paid for. A cart in a browser does so by itself whenever its page is shown. */
    refresh(): Promise<void>;
    /** Follows other tabs and paid orders until the returned function is called. */
    connect(): () => void;
  };

/** A cart that talks to a marketplace through its public API. It touches no window until `connect`. */
export function createRemoteCart(options: CartOptions): RemoteCart {
  const { locale, key = STORAGE_KEY, initialLines = [], onRefusal } = options;
  const inBrowser = typeof document !== "undefined";
  const storage =
    (options.storage === undefined ? inBrowser && browserStorage : options.storage) || undefined;
  const url = String(options.url).replace(/\/+$/, "");

  const store = createCartStore({ storage, key, initial: { records: initialLines }, onRefusal });
  const call = callerOf(url);
  const attempts = trackAttempts(store, call, storage, `${key}-checkouts`);
  const ready = new Promise<void>((resolve) => {
    if (store.getState().isLoaded) resolve();
    store.persist.onFinishHydration(() => resolve());
  });

  function getLines(shop?: string): CartLine[] {
    const { tenantCarts } = store.getState();
    return shop ? linesAt(tenantCarts, shop) : allLines(tenantCarts);
  }

  async function pay(
    shop: string | undefined,
    direct: LineRequest[] | undefined,
    { redirect = true, returnUrl = inBrowser ? location.href : undefined, ...details }: CheckoutOptions,
  ): Promise<RemoteCheckout> {
    await ready;
    const cartId = await attempts.begin(() => (direct ? [] : getLines()));
    const quote = await call<RemoteQuote>("quotes", "lines", {
      ...details,
      cartId,
      lines: direct ?? getLines(shop),
    });
    const request = { ...details, cartId, returnUrl, lines: payableLines(quote) };
    if (request.lines.length === 0) {
      const [problem = { code: "empty_cart", message: "The cart is empty." }] = quote.problems;
      throw new FunroadError(problem.code, problem.message);
    }

    const checkout =
      details.email && !quote.needsAddress ? await postCheckout(call, request) : checkoutPage(url, request);
    if (redirect && inBrowser) location.assign(checkout.url);
    return checkout;
  }

  const { getState, getInitialState, subscribe } = store;
  // The state's data would go stale here, so only its actions are handed on.
  const { tenantCarts, epoch, accountId, isLoaded, edits, ...actions } = getState();
  const refresh = (): Promise<void> => ready.then(attempts.refresh);

  return {
    ...actions,
    ...{ getState, getInitialState, subscribe, ready, getLines, refresh },
    getProduct: (productId) => call<RemoteProduct>(`products/${encodeURIComponent(productId)}`, "variants"),
    async quote(shop, details): Promise<RemoteQuote> {
      await ready;
      return call<RemoteQuote>("quotes", "lines", {
        ...details,
        cartId: await attempts.cartId(),
        lines: getLines(shop),
      });
    },
    checkout: (shop, details = {}) => pay(shop, undefined, details),
    buyNow: (productId, { variantId, quantity = 1, ...details } = {}) =>
      pay(undefined, [{ productId, variantId, quantity }], details),
    formatPrice: (amount, currency) => formatPrice(amount, currency, locale),
    connect(): () => void {
      const catchUp = (): void => void refresh().catch(() => {});
      const stopTabs = storage && syncTabs(store);
      const events = ["focus", "pageshow"];
      for (const event of events) addEventListener(event, catchUp);
      catchUp();
      return () => {
        stopTabs?.();
        for (const event of events) removeEventListener(event, catchUp);
      };
    },
  };
}

/** Safe on a server, where the cart lives in memory unless it is given storage. */
export function createCart(options: CartOptions): RemoteCart & { disconnect(): void } {
  const cart = createRemoteCart(options);
  return { ...cart, disconnect: typeof document === "undefined" ? () => {} : cart.connect() };
}
