import { type RefObject, useEffectEvent, useLayoutEffect } from "react";

/**
 * React raises no event for what was typed or ticked before it took over the page. This hands `adopt` the element once,
 * before a render can overwrite it.
 */
export function useEarlyInput<Control>(
  ref: RefObject<Control | null>,
  adopt: (control: Control) => void,
): void {
  const onMount = useEffectEvent(() => ref.current && adopt(ref.current));
  useLayoutEffect(() => void onMount(), []);
}
