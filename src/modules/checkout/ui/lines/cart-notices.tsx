import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { MAX_CART_LINES, MAX_CART_SHOPS } from "@/lib/limits";
import type { QuoteState } from "@/modules/checkout/hooks/use-quote";

export function QuoteError({ error, refresh }: Pick<QuoteState, "error" | "refresh">): ReactNode {
  if (!error) return null;

  return (
    <Alert variant="destructive" title="The prices could not be checked">
      {error}{" "}
      <Button type="button" variant="link" onClick={refresh}>
        Try again
      </Button>
    </Alert>
  );
}

export function OverLimitNotice({ waiting }: { waiting: number }): ReactNode {
  if (waiting === 0) return null;

  return (
    <Alert
      variant="warning"
      title={`${waiting} more ${waiting === 1 ? "line is" : "lines are"} kept for later`}
    >
      One payment covers at most {MAX_CART_LINES} lines from {MAX_CART_SHOPS} shops. The rest appears here as
      you pay for these or remove some.
    </Alert>
  );
}
