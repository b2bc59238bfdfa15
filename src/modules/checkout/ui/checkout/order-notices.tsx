import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";

export function ProcessingNotice({ receiptUrl }: { receiptUrl: string }): ReactNode {
  return (
    <Alert variant="warning" title="A payment of yours is still being confirmed">
      Its items leave the cart once it is.{" "}
      <a href={receiptUrl} className="link">
        See that order
      </a>{" "}
      before you pay again.
    </Alert>
  );
}

/** What "Buy now" reserved is in no cart, and may look sold out to its own buyer. */
export function UnfinishedNotice({ payUrl, cancelUrl }: { payUrl: string; cancelUrl: string }): ReactNode {
  return (
    <Alert variant="warning" title="You began a checkout and have not paid">
      Its items are held for you.{" "}
      <a href={payUrl} className="link">
        Finish paying
      </a>{" "}
      or{" "}
      <a href={cancelUrl} className="link">
        cancel it
      </a>
      .
    </Alert>
  );
}
