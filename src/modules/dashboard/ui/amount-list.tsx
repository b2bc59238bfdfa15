import type { ReactNode } from "react";
import { formatMoney } from "@/lib/money";
import { cn } from "@/lib/utils";

/** An optional line is left out when it is zero. */
export type AmountLine = { label: string; amount: number; isTotal?: boolean; isOptional?: boolean };

export function owedLine(owed: number): AmountLine {
  return {
    label: owed < 0 ? "Being taken back" : "On its way to you",
    amount: Math.abs(owed),
    isOptional: true,
  };
}

/** A column of amounts, as on a statement. */
export function AmountList({ lines }: { lines: AmountLine[] }): ReactNode {
  const shown = lines.filter(({ amount, isOptional }) => amount !== 0 || !isOptional);

  return (
    <dl className="flex flex-col gap-2">
      {[...shown.entries()].map(([position, { label, amount, isTotal }]) => (
        <div
          key={position}
          className={cn("flex justify-between gap-4", isTotal && "border-t pt-2 font-bold not-last:mb-3")}
        >
          <dt className="min-w-0 wrap-anywhere">{label}</dt>
          <dd className="shrink-0 tabular-nums">{formatMoney(amount)}</dd>
        </div>
      ))}
    </dl>
  );
}
