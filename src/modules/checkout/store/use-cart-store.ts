import { useStore } from "zustand";
import { toast } from "@/components/ui/toast";
import { ownerHint } from "./browser-cookies";
import { type CartState, type CartStore, createCartStore } from "./cart-store";
import { browserStorage } from "./storage";
import { syncTabs } from "./tab-sync";

type UseCartStore = CartStore & { (): CartState; <Slice>(selector: (state: CartState) => Slice): Slice };

/** This browser's carts. A server never changes it: a page rendered there has a store of its own, from `CartProvider`. */
export const browserCart: CartStore = createCartStore({
  storage: browserStorage,
  initial: { epoch: ownerHint().epoch, records: [] },
  onRefusal: ({ message }) => toast(message),
});

if (typeof document !== "undefined") syncTabs(browserCart);

function useSlice(): CartState;
function useSlice<Slice>(selector: (state: CartState) => Slice): Slice;
function useSlice(selector: (state: CartState) => unknown = (state) => state): unknown {
  return useStore(browserCart, selector);
}

export const useCartStore: UseCartStore = Object.assign(useSlice, browserCart);
