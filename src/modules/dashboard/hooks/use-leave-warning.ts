import { useEffect } from "react";

function mayLeave(): boolean {
  return window.confirm("Leave this page? Your changes have not been saved.");
}

function askBeforeUnload(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

// Next follows a link without unloading the page.
function askBeforeLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const staysHere =
    !link || link.target || link.hash || link.hasAttribute("download") || event.metaKey || event.ctrlKey;
  if (staysHere || mayLeave()) return;
  event.preventDefault();
  event.stopPropagation();
}

// Nor does Back unload it, when the page before was reached by such a link.
function askBeforeBack(event: NavigateEvent): void {
  const leaves = event.navigationType === "traverse" && event.destination.sameDocument && !event.hashChange;
  if (leaves && event.cancelable && !mayLeave()) event.preventDefault();
}

export function useLeaveWarning(hasUnsavedWork: boolean): void {
  useEffect(() => {
    if (!hasUnsavedWork) return;
    const listening = new AbortController();
    window.addEventListener("beforeunload", askBeforeUnload, { signal: listening.signal });
    window.addEventListener("click", askBeforeLink, { signal: listening.signal, capture: true });
    // Older browsers lack `navigation`.
    window.navigation?.addEventListener("navigate", askBeforeBack, { signal: listening.signal });
    return () => listening.abort();
  }, [hasUnsavedWork]);
}
