import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { marketplaceHref } from "@/lib/public-settings";
import { DeadEnd } from "./dead-end";

export function NotFoundView(): ReactNode {
  return (
    <DeadEnd
      sign="404"
      title="Page not found"
      description="This road ends here. The link may be mistyped, or what it led to is no longer on sale."
    >
      <Button asChild variant="pink" size="lg">
        <a href={marketplaceHref("/")}>Browse the marketplace</a>
      </Button>
    </DeadEnd>
  );
}
