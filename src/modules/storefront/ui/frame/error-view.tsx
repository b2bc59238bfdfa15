import type { ReactNode } from "react";
import { marketplaceHref } from "@/lib/public-settings";
import { DeadEnd } from "./dead-end";

// Every page loads both error boundaries, each with a copy of what it imports, so this does without `Button`.
const ACTION: string = "lift grid h-13 place-items-center rounded-md border px-6 text-lg font-medium";

export function ErrorView({ retry }: { retry: () => void }): ReactNode {
  return (
    <main>
      <title>Something went wrong · Funroad</title>
      <DeadEnd
        sign="!"
        title="Something went wrong"
        description="This page could not be loaded. Your cart and your purchases are safe."
      >
        <button type="button" className={`${ACTION} bg-pink`} onClick={() => retry()}>
          Try again
        </button>
        <a href={marketplaceHref("/")} className={`${ACTION} bg-white`}>
          Go to the home page
        </a>
      </DeadEnd>
    </main>
  );
}
