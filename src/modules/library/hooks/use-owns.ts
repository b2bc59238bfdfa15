import { useEffect, useState } from "react";
import { useViewer } from "@/modules/auth/hooks/use-viewer";

/** Whether the viewer has bought a product: `undefined` until it is known. A guest costs no request. */
export function useOwns(productId: string): boolean | undefined {
  const viewer = useViewer();
  const question = viewer && `${viewer.id} ${productId}`;
  const [known, setKnown] = useState<{ question: string; owned: boolean }>();

  useEffect(() => {
    if (!question) return;
    const request = new AbortController();
    fetch(`/api/library/${productId}`, { signal: request.signal })
      .then((response) => response.json())
      .catch(() => ({}))
      .then(({ owned }) => request.signal.aborted || setKnown({ question, owned: owned === true }));
    return () => request.abort();
  }, [question, productId]);

  if (viewer === null) return false;
  return known && known.question === question ? known.owned : undefined;
}
