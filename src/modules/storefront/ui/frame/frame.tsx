import type { ReactNode } from "react";
import { DrawTheRest } from "./draw-the-rest";

type Props = { navbar: ReactNode; footer: ReactNode; children: ReactNode };

export function Frame({ navbar, footer, children }: Props): ReactNode {
  return (
    <>
      {/* A busy browser would otherwise paint half a row, and move it when the rest is parsed. */}
      <link rel="expect" href="#content" blocking="render" />
      <nav aria-label="Shortcuts">
        <a
          href="#content"
          className="fixed -top-20 left-4 z-50 rounded-md border bg-sun px-4 py-2 font-medium focus:top-4"
        >
          Skip to content
        </a>
      </nav>
      {navbar}
      {/* A screen tall, so that content which loads later does not move the footer while it is in sight. */}
      <main id="content" className="min-h-dvh">
        {children}
      </main>
      {footer}
      <DrawTheRest />
    </>
  );
}
