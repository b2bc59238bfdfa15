import { type Context, createContext, type ReactNode, useContext, useEffect, useState } from "react";
import { useStore } from "zustand";
import { type Cart, useShopCart } from "../hooks/use-shop-cart";
import type { CartState } from "../store/cart-store";
import { type CartOptions, createRemoteCart, type RemoteCart } from "./create-cart";

export type CartProviderProps = CartOptions & {
  /** Shown instead of the children until storage has been read. */
  loading?: ReactNode;
  children?: ReactNode;
};

const RemoteCartContext: Context<RemoteCart | null> = createContext<RemoteCart | null>(null);

/** Makes one cart, from the options that it is first rendered with. On a server that is one per request. */
export function CartProvider({ loading, children, ...options }: CartProviderProps): ReactNode {
  const [cart] = useState(() => createRemoteCart(options));
  // A server has no storage to read, and hydration has to begin from what the server rendered.
  const [isReady, setReady] = useState(options.storage === false || options.storage === null);

  useEffect(() => {
    void cart.ready.then(() => setReady(true));
    return cart.connect();
  }, [cart]);

  return (
    <RemoteCartContext.Provider value={cart}>
      {isReady || loading === undefined ? children : loading}
    </RemoteCartContext.Provider>
  );
}

/** The provider's cart, for `quote`, `checkout` and the like. It never renders a component again. */
export function useCartClient(): RemoteCart {
  const cart = useContext(RemoteCartContext);
  if (!cart) throw new Error("Funroad's hooks need a <CartProvider> above them.");
  return cart;
}

/** Renders again only when the selected slice changes. */
export function useCartStore<Slice>(selector: (state: CartState) => Slice): Slice {
  return useStore(useCartClient(), selector);
}

export function useCart(tenantSlug: string): Cart {
  return useShopCart(useCartClient(), tenantSlug);
}
