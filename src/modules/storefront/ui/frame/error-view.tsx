import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { marketplaceHref } from "@/lib/public-settings";
import { DeadEnd } from "./dead-end";

export function ErrorView({ retry }: { retry: () => void }): ReactNode {
  return (
    <main>
      <title>Something went wrong · Funroad</title>
      <DeadEnd
        sign="!"
        title="Something went wrong"
        description="This page could not be loaded. Your cart and your purchases are safe."
      >
        <Button variant="pink" size="lg" onClick={() => retry()}>
          Try again
        </Button>
        <Button asChild variant="elevated" size="lg">
          <a href={marketplaceHref("/")}>Go to the home page</a>
        </Button>
      </DeadEnd>
    </main>
  );
}
