import { useEffect, useState } from "react";
import type { Suggestion } from "../server/suggestions";

const TYPING_PAUSE_MS: number = 120;

/** Products that match what is being typed. A newer text cancels the request for an older one. */
export function useSuggestions(text: string, shop?: string): Suggestion[] {
  const [suggestions, setSuggestions] = useState<Suggestion[]>([]);
  const q = text.trim();

  useEffect(() => {
    if (!q) return setSuggestions([]);
    const request = new AbortController();

    async function ask(): Promise<void> {
      const query = new URLSearchParams(shop ? { q, shop } : { q });
      const answer: { items?: Suggestion[] } = await fetch(`/api/suggestions?${query}`, {
        signal: request.signal,
      })
        .then((response) => response.json())
        .catch(() => ({}));
      if (!request.signal.aborted) setSuggestions(answer.items ?? []);
    }

    const timer = setTimeout(ask, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [q, shop]);

  return suggestions;
}
