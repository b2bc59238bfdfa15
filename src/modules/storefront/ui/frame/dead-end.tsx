import type { ReactNode } from "react";

type Props = { sign: string; title: string; description: string; children: ReactNode };

/** The view of a page that is missing or broken: a road sign, and a way on. */
export function DeadEnd({ sign, title, description, children }: Props): ReactNode {
  return (
    <div className="page flex flex-col items-center py-16 text-center sm:py-24">
      <div
        aria-hidden
        className="grid size-32 rotate-45 place-items-center rounded-2xl border bg-sun shadow-hard"
      >
        <span className="-rotate-45 text-5xl font-extrabold tracking-tighter">{sign}</span>
      </div>
      <h1 className="mt-14 text-4xl font-bold tracking-tighter text-balance sm:text-6xl">{title}</h1>
      <p className="mt-4 max-w-md text-lg text-muted-foreground">{description}</p>
      <div className="mt-8 flex flex-wrap justify-center gap-3">{children}</div>
    </div>
  );
}
