import { useEffect } from "react";
import { useViewer } from "@/modules/auth/hooks/use-viewer";
import { allLines, countItems, linesAt } from "../store/carts";
import { connectCart } from "../store/connection";
import { browserCart } from "../store/use-cart-store";
import { useCartSelector } from "./use-cart-selector";

/** The items at one shop, or at all. It also fetches the carts of an account that is new to this browser. */
export function useItemCount(shop?: string): number {
  const viewerId = useViewer()?.id;
  useEffect(() => {
    if (viewerId && viewerId !== browserCart.getState().accountId) void connectCart().sync();
  }, [viewerId]);

  return useCartSelector(({ tenantCarts }) =>
    countItems(shop === undefined ? allLines(tenantCarts) : linesAt(tenantCarts, shop)),
  );
}
