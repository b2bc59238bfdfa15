import { useMemo } from "react";
import type { AddOptions, CartStore, LineOptions } from "../store/cart-store";
import { countItems, linesAt } from "../store/carts";
import { linesMatching } from "../store/edits";
import type { CartLine } from "../store/line";
import { useCartApi, useCartSelector } from "./use-cart-selector";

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

export function actionsAt(store: CartStore, shop: string): CartActions {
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

/** The actions alone, for a component that need not render when the cart changes. */
export function useCartActions(tenantSlug: string): CartActions {
  const store = useCartApi();
  return useMemo(() => actionsAt(store, tenantSlug), [store, tenantSlug]);
}

/** One shop's cart. A change at another shop does not render it again. */
export function useCart(tenantSlug: string): Cart {
  const lines = useCartSelector((state) => linesAt(state.tenantCarts, tenantSlug));
  const actions = useCartActions(tenantSlug);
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
