import type { CartStore } from "./cart-store";
import { readStoredValue } from "./stored-value";

/**
 * Merges the value that a `storage` event carries, since storage itself may already have been overwritten. The store
 * then writes back only if it knows more than storage does. Returns a way to stop.
 */
export function syncTabs(store: CartStore): () => void {
  function onStorage({ key, newValue }: StorageEvent): void {
    if (key !== store.persist.getOptions().name || !newValue) return;
    const copy = readStoredValue(newValue, Date.now());
    if (copy) store.getState().receive(copy);
  }

  // A page that comes back from the back-forward cache has missed its events. Saving reads storage first.
  const catchUp = (): unknown => store.setState({});

  addEventListener("storage", onStorage);
  addEventListener("pageshow", catchUp);
  return () => {
    removeEventListener("storage", onStorage);
    removeEventListener("pageshow", catchUp);
  };
}
