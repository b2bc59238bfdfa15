import { useEffect } from "react";

function askBeforeUnload(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

// Next follows a link without unloading the page.
function askBeforeLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const staysHere =
    !link || link.target || link.hash || link.hasAttribute("download") || event.metaKey || event.ctrlKey;
  if (staysHere || window.confirm("Leave this page? Your changes have not been saved.")) return;
  event.preventDefault();
  event.stopPropagation();
}

export function useLeaveWarning(hasUnsavedWork: boolean): void {
  useEffect(() => {
    if (!hasUnsavedWork) return;
    const listening = new AbortController();
    window.addEventListener("beforeunload", askBeforeUnload, { signal: listening.signal });
    window.addEventListener("click", askBeforeLink, { signal: listening.signal, capture: true });
    return () => listening.abort();
  }, [hasUnsavedWork]);
}
