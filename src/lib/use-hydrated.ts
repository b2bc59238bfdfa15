import { useSyncExternalStore } from "react";

function subscribeToNothing(): () => void {
  return () => {};
}

/** False on the server, and in the browser until React has taken over the page. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
}
