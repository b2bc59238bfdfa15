import type { PersistStorage } from "zustand/middleware";
import { type CartCopy, EMPTY, type OwnedCarts } from "./copy";
import { TOMBSTONE_DAYS } from "./line";
import { readStoredValue, toStoredValue } from "./stored-value";

/** `localStorage`, or anything like it. Both methods may be asynchronous, and may fail. */
export type CartStorage = {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
};

type Saved = OwnedCarts & { isLoaded: boolean; receive(copy: CartCopy): void };

const DAY: number = 86_400_000;

/**
 * Storage for `persist` that never throws, and never writes over something that it has not read and merged.
 * It hands what it loads to `onLoad`, because what is stored is merged into the state and never replaces it.
 */
export function guardStorage<State extends Saved>(
  storage: CartStorage,
  onLoad: (copy: CartCopy) => void,
  now: () => number,
): PersistStorage<State> {
  const nothing = toStoredValue(EMPTY);
  let lastSeen = nothing;
  let isWritable = true;
  let isAsync = false;

  function read(text: string): CartCopy | undefined {
    lastSeen = text;
    const copy = readStoredValue(text, now());
    isWritable = copy !== undefined;
    return copy;
  }

  function load(text: string | null | undefined): null {
    const copy = read(text || nothing);
    const horizon = now() - TOMBSTONE_DAYS * DAY;
    if (text && copy)
      onLoad({ ...copy, records: copy.records.filter((line) => line.quantity > 0 || line.stamp > horizon) });
    return null;
  }

  function giveUp(): null {
    isWritable = false;
    return null;
  }

  function save(key: string, state: State): void {
    const found = isAsync ? lastSeen : storage.getItem(key) || nothing;
    if (typeof found === "string" && found !== lastSeen) {
      const copy = read(found);
      // Receiving saves again, with the lines of both.
      if (copy) state.receive(copy);
      return;
    }

    const text = toStoredValue(state);
    if (!isWritable || text === lastSeen) return;
    Promise.resolve(storage.setItem(key, text)).catch(() => {});
    lastSeen = text;
  }

  return {
    getItem(key): null | PromiseLike<null> {
      try {
        const text = storage.getItem(key);
        if (!text || typeof text === "string") return load(text);
        isAsync = true;
        return text.then(load, giveUp);
      } catch {
        return giveUp();
      }
    },
    setItem(key, { state }): void {
      try {
        if (state.isLoaded) save(key, state);
      } catch {
        // Storage is full or blocked: the cart lives on in memory and in the server's copy.
      }
    },
    removeItem: () => {},
  };
}

/** Merely naming `localStorage` throws where it is blocked. */
export const browserStorage: CartStorage = {
  getItem: (key) => localStorage.getItem(key),
  setItem: (key, value) => localStorage.setItem(key, value),
};
