import { devtools, persist } from "zustand/middleware";
import { createStore, type Mutate, type StateCreator, type StoreApi } from "zustand/vanilla";
import { removeBought } from "./bought";
import { allLines, foldTwins, linesAt, merge, type TenantCarts } from "./carts";
import { type CartCopy, EMPTY, type OwnedCarts, receiveCopy, toCopy } from "./copy";
import {
  addLine,
  type Edit,
  linesMatching,
  type Refusal,
  removeLines,
  restoreLines,
  setQuantity,
} from "./edits";
import type { CartLine } from "./line";
import { type CartStorage, guardStorage } from "./storage";
import { STORAGE_KEY, STORAGE_VERSION } from "./stored-value";

export type LineOptions = { variantId?: string | undefined };
export type AddOptions = LineOptions & { quantity?: number | undefined };

export type CartState = OwnedCarts & {
  /** False until asynchronous storage has been read. */
  isLoaded: boolean;
  /** Counts the buyer's own changes in this store, as opposed to those that it received. */
  edits: number;
  addProduct(tenantSlug: string, productId: string, options?: AddOptions): void;
  removeProduct(tenantSlug: string, productId: string, options?: LineOptions): void;
  updateQuantity(tenantSlug: string, productId: string, quantity: number, options?: LineOptions): void;
  clearCart(tenantSlug: string): void;
  clearAllCarts(): void;
  getCartByTenant(tenantSlug: string): string[];
  /** Undoes a change, given the lines as they were. */
  restoreLines(lines: CartLine[]): void;
  /** Takes out what a paid order bought, given the lines as they were at checkout. */
  removeBought(lines: CartLine[]): void;
  /** Merges another replica's copy. */
  receive(copy: CartCopy): void;
};

export type CartStoreOptions = {
  /** Without it the carts live in memory alone. */
  storage?: CartStorage | undefined;
  key?: string;
  initial?: CartCopy | undefined;
  onRefusal?: (refusal: Refusal) => void;
  now?: () => number;
};

type Persisted = [["zustand/persist", CartState]];
export type CartStore = Mutate<StoreApi<CartState>, Persisted>;

type Change = (state: OwnedCarts) => Partial<CartState>;
type NamedSet = (state: Partial<CartState>, replace: false, action: string) => void;

const NO_STORAGE: CartStorage = { getItem: () => null, setItem: () => {} };
const NO_IDS: string[] = [];

export function createCartStore(options: CartStoreOptions = {}): CartStore {
  const { storage, key = STORAGE_KEY, initial = { records: [] }, onRefusal, now = Date.now } = options;
  const start = receiveCopy(EMPTY, initial);
  // Changes made before storage has loaded are made again on top of what it holds.
  const early: Change[] = [];

  const actions: StateCreator<CartState> = (set: NamedSet, get) => {
    function apply(name: string, change: Change): void {
      if (!get().isLoaded) early.push(change);
      set(change(get()), false, name);
    }

    function edit(name: string, makeEdit: (carts: TenantCarts) => Edit): void {
      const { tenantCarts, edits, isLoaded } = get();
      const result = makeEdit(tenantCarts);
      if (!Array.isArray(result)) {
        console.warn(`${name}: ${result.message}`);
        onRefusal?.(result);
        return;
      }
      if (isLoaded && result.length === 0) return;
      apply(name, (state) => {
        const records = isLoaded ? result : makeEdit(state.tenantCarts);
        if (!Array.isArray(records)) return {};
        return { tenantCarts: foldTwins(merge(state.tenantCarts, records)), edits: edits + 1 };
      });
    }

    return {
      ...start,
      isLoaded: !storage,
      edits: 0,
      addProduct: (shop, productId, { variantId, quantity } = {}) =>
        edit("addProduct", (carts) => addLine(carts, { shop, productId, variantId }, quantity, now())),
      removeProduct: (shop, productId, { variantId } = {}) =>
        edit("removeProduct", (carts) =>
          removeLines(linesMatching(carts, { shop, productId, variantId }), now()),
        ),
      updateQuantity: (shop, productId, quantity, { variantId } = {}) =>
        edit("updateQuantity", (carts) =>
          setQuantity(carts, { shop, productId, variantId }, quantity, now()),
        ),
      clearCart: (shop) => edit("clearCart", (carts) => removeLines(linesAt(carts, shop), now())),
      clearAllCarts: () => edit("clearAllCarts", (carts) => removeLines(allLines(carts), now())),
      restoreLines: (lines) => edit("restoreLines", (carts) => restoreLines(carts, lines, now())),
      removeBought: (lines) =>
        apply("removeBought", (state) => ({ tenantCarts: removeBought(state.tenantCarts, lines) })),
      receive: (copy) => apply("receive", (state) => receiveCopy(state, copy)),
      getCartByTenant: (shop) => get().tenantCarts[shop]?.productIds ?? NO_IDS,
    };
  };

  let loaded = start;
  const onLoad = (copy: CartCopy): void => {
    loaded = receiveCopy(start, copy);
  };

  const creator = persist(actions, {
    name: key,
    version: STORAGE_VERSION,
    skipHydration: true,
    storage: guardStorage<CartState>(storage ?? NO_STORAGE, onLoad, now),
    merge(_, current) {
      const state = { ...current, ...(current.isLoaded ? receiveCopy(current, toCopy(loaded)) : loaded) };
      for (const change of early.splice(0)) Object.assign(state, change(state));
      return { ...state, isLoaded: true };
    },
  });

  const store: CartStore =
    process.env.NODE_ENV === "development"
      ? createStore<CartState>()(devtools(creator, { name: key, enabled: Boolean(storage) }))
      : createStore<CartState>()(creator);
  // Saves at once what was migrated, salvaged or changed early.
  store.persist.onFinishHydration(() => store.setState({}));
  if (storage) void store.persist.rehydrate();
  return store;
}
