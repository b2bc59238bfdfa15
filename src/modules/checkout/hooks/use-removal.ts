import { type RefObject, useRef } from "react";
import { flushSync } from "react-dom";
import type { CartLine } from "../store/line";
import { useCartApi } from "./use-cart-selector";

export type Removal = { message: string; undo(): void };
export type RemoveLines = (lines: CartLine[], what: string) => void;

function removeButtons(area: HTMLElement | null): HTMLElement[] {
  return [...(area?.querySelectorAll<HTMLElement>("[data-remove-line]") ?? [])];
}

/** Removes lines with a way back. The focus goes to a neighbouring line, or to the area itself after the last. */
export function useRemoval(onRemoved: (removal: Removal) => void): {
  area: RefObject<HTMLDivElement | null>;
  remove: RemoveLines;
} {
  const store = useCartApi();
  const area = useRef<HTMLDivElement>(null);

  const remove: RemoveLines = (lines, what) => {
    const { epoch, restoreLines } = store.getState();
    const before = removeButtons(area.current);
    flushSync(() => restoreLines(lines.map((line) => ({ ...line, quantity: 0 }))));

    const place = before.findIndex((button) => !button.isConnected);
    const after = removeButtons(area.current);
    (after[place] ?? after.at(-1) ?? area.current)?.focus({ preventScroll: after.length > 0 });

    onRemoved({
      message: `Removed ${what}.`,
      // Signing out takes the way back with it.
      undo: () => store.getState().epoch === epoch && restoreLines(lines),
    });
  };

  return { area, remove };
}
