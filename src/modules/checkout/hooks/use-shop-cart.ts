import { useMemo } from "react";
import { useStore } from "zustand";
import type { StoreApi } from "zustand/vanilla";
import type { AddOptions, CartState, LineOptions } from "../store/cart-store";
import { countItems, linesAt } from "../store/carts";
import { linesMatching } from "../store/edits";
import type { CartLine } from "../store/line";

export type ReadableCartStore = Pick<StoreApi<CartState>, "getState" | "getInitialState" | "subscribe">;

export type CartActions = {
  addProduct(productId: string, options?: AddOptions): void;
  removeProduct(productId: string, options?: LineOptions): void;
  updateQuantity(productId: string, quantity: number, options?: LineOptions): void;
  toggleProduct(productId: string, options?: AddOptions): void;
  isProductInCart(productId: string, options?: LineOptions): boolean;
  clearCart(): void;
  clearAllCarts(): void;
};

export type Cart = CartActions & { productIds: string[]; lines: CartLine[]; totalItems: number };

export function actionsAt(store: ReadableCartStore, shop: string): CartActions {
  const state = store.getState;
  const actions: CartActions = {
    addProduct: (productId, options) => state().addProduct(shop, productId, options),
    removeProduct: (productId, options) => state().removeProduct(shop, productId, options),
    updateQuantity: (productId, quantity, options) =>
      state().updateQuantity(shop, productId, quantity, options),
    toggleProduct: (productId, options) =>
      actions[actions.isProductInCart(productId, options) ? "removeProduct" : "addProduct"](
        productId,
        options,
      ),
    isProductInCart: (productId, { variantId } = {}) =>
      linesMatching(state().tenantCarts, { shop, productId, variantId }).length > 0,
    clearCart: () => state().clearCart(shop),
    clearAllCarts: () => state().clearAllCarts(),
  };
  return actions;
}

/** One shop's cart in any store: the marketplace's own, or one on another site. */
export function useShopCart(store: ReadableCartStore, tenantSlug: string): Cart {
  const lines = useStore(store, (state) => linesAt(state.tenantCarts, tenantSlug));
  const actions = useMemo(() => actionsAt(store, tenantSlug), [store, tenantSlug]);
  return useMemo(
    () => ({
      ...actions,
      lines,
      productIds: [...new Set(lines.map((line) => line.productId))],
      totalItems: countItems(lines),
    }),
    [actions, lines],
  );
}
