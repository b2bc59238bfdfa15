import type { ReactNode } from "react";

/** A list of records. Unlike a table's, its rows wrap on a phone. */
export function RowList({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <ul aria-label={label} className="ruled-faintly overflow-hidden rounded-lg border bg-white">
      {children}
    </ul>
  );
}

/** With a link of the class `row-link` inside, the whole row is that link. */
export function Row({ children }: { children: ReactNode }): ReactNode {
  return (
    <li className="relative flex items-center gap-3 px-4 py-3 wrap-anywhere has-[.row-link:hover]:bg-pink-soft sm:gap-4 [&_.row-link]:after:absolute [&_.row-link]:after:inset-0">
      {children}
    </li>
  );
}
