import type { ReactNode } from "react";
import { cn } from "@/lib/utils";
import { Amount } from "./amount";

type Props = { label: string; amount: number | undefined; isStale: boolean; className?: string };

export function AmountRow({ label, amount, isStale, className }: Props): ReactNode {
  return (
    <div className={cn("flex justify-between gap-4", className)}>
      <span className="min-w-0 truncate">{label}</span>
      <Amount amount={amount} isStale={isStale} />
    </div>
  );
}
