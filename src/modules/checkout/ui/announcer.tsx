import { type ReactNode, useState } from "react";

/** Reads a text out to screen readers when it changes, but not when the page opens. */
export function Announcer({ text }: { text: string }): ReactNode {
  const [first, setFirst] = useState<string | null>(text);
  if (first !== null && text !== first) setFirst(null);

  return (
    <span aria-live="polite" aria-atomic className="sr-only">
      {first === null && text}
    </span>
  );
}
