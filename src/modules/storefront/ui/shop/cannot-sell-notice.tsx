import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";

export function CannotSellNotice({ className }: { className?: string }): ReactNode {
  return (
    <Alert variant="warning" title="This shop cannot take payments yet" className={className}>
      You can look around, but nothing can be bought until the seller has set up payouts.
    </Alert>
  );
}
