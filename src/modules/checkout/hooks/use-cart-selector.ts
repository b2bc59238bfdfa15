import { type Context, createContext, useContext, useEffect } from "react";
import { useStore } from "zustand";
import type { CartState, CartStore } from "../store/cart-store";
import { connectCart } from "../store/connection";
import { browserCart } from "../store/use-cart-store";

/** The browser's store, unless a `CartProvider` hands down another. */
export const CartContext: Context<CartStore> = createContext(browserCart);

export function useCartApi(): CartStore {
  useEffect(() => void connectCart(), []);
  return useContext(CartContext);
}

/** Renders again only when the selected slice changes. */
export function useCartSelector<Slice>(selector: (state: CartState) => Slice): Slice {
  return useStore(useCartApi(), selector);
}
