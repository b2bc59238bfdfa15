import { useMemo } from "react";
import { useCartApi } from "./use-cart-selector";
import { actionsAt, type Cart, type CartActions, useShopCart } from "./use-shop-cart";

/** The actions alone, for a component that need not render when the cart changes. */
export function useCartActions(tenantSlug: string): CartActions {
  const store = useCartApi();
  return useMemo(() => actionsAt(store, tenantSlug), [store, tenantSlug]);
}

/** One shop's cart. A change at another shop does not render it again. */
export function useCart(tenantSlug: string): Cart {
  return useShopCart(useCartApi(), tenantSlug);
}
