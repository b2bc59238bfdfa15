import { useShallow } from "zustand/react/shallow";
import { shownLines } from "../quoted-cart";
import type { CartLine } from "../store/line";
import { useCartSelector } from "./use-cart-selector";

export function useShownLines(shop?: string): CartLine[] {
  return useCartSelector(useShallow(({ tenantCarts }) => shownLines(tenantCarts, shop)));
}
