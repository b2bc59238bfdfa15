import { useEffect, useEffectEvent, useState } from "react";
import { type Posted, postJson } from "../post-json";
import type { Quote } from "../quote";
import { type QuotedCart, quoteRequest } from "../quoted-cart";
import type { CartLine } from "../store/line";

export type QuoteState = {
  /** The latest quote, which stays on show while the next is on its way. */
  quoted: QuotedCart | undefined;
  /** Whether it answers exactly these lines and codes. Only then may its total be paid. */
  isCurrent: boolean;
  error: string | undefined;
  refresh(): void;
};

type Answered = { question: string; quoted: QuotedCart | undefined; error?: string };

export function fetchQuote(lines: CartLine[], codes: string[]): Promise<Posted<Quote>> {
  return postJson("/api/cart/quote", quoteRequest(lines, codes));
}

function questionOf(lines: CartLine[], codes: string[], round: number): string {
  return JSON.stringify([quoteRequest(lines, codes), round]);
}

export function useQuote(lines: CartLine[], codes: string[], initial?: QuotedCart): QuoteState {
  const [round, setRound] = useState(0);
  const [answered, setAnswered] = useState<Answered>({
    question: initial ? questionOf(initial.lines, initial.codes, 0) : "",
    quoted: initial,
  });
  const question = questionOf(lines, codes, round);
  const isAnswered = answered.question === question;
  const error = isAnswered ? answered.error : undefined;
  const refresh = (): void => setRound((last) => last + 1);

  const ask = useEffectEvent((asked: string) => {
    if (isAnswered || lines.length === 0) return undefined;
    let isWanted = true;
    void fetchQuote(lines, codes).then((result) => {
      if (!isWanted) return;
      if (result.ok) setAnswered({ question: asked, quoted: { lines, codes, quote: result.value } });
      else setAnswered(({ quoted }) => ({ question: asked, quoted, error: result.failure.detail }));
    });
    return () => {
      isWanted = false;
    };
  });
  useEffect(() => ask(question), [question]);

  const onReturn = useEffectEvent((event: Event) => {
    if (event instanceof PageTransitionEvent ? event.persisted : error) refresh();
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const name of ["online", "pageshow"]) addEventListener(name, onReturn, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return { quoted: answered.quoted, isCurrent: isAnswered && !error, error, refresh };
}
