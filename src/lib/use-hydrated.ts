import { useDeferredValue, useSyncExternalStore } from "react";

function subscribeToNothing(): () => void {
  return () => {};
}

/** False on the server, and in the browser until React has taken over the page. */
export function useHydrated(): boolean {
  const isHydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  // Taking over is a long task already, so what depends on it renders in the next.
  return useDeferredValue(isHydrated);
}
