import type { ReactNode } from "react";
import { Skeleton } from "@/components/ui/skeleton";
import { formatMoney } from "@/lib/money";
import { cn } from "@/lib/utils";

type Props = { amount: number | undefined; isStale?: boolean; className?: string };

export function Amount({ amount, isStale, className }: Props): ReactNode {
  if (amount === undefined) return <Skeleton className="h-lh w-16 shrink-0" />;

  // A new amount is a new element, so that a change of width moves nothing.
  return (
    <span key={amount} className={cn("shrink-0 tabular-nums", isStale && "text-muted-foreground", className)}>
      {formatMoney(amount)}
    </span>
  );
}
