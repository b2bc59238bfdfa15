import type { ReactNode } from "react";
import { formatMoney } from "@/lib/money";
import { getPublicSettings } from "@/lib/public-settings";
import { cn } from "@/lib/utils";

export type AmountLine = { label: string; amount: number; isTotal?: boolean };

/** A column of amounts, as on a statement. */
export function AmountList({ lines, currency }: { lines: AmountLine[]; currency?: string }): ReactNode {
  const settings = getPublicSettings();
  const format = { locale: settings.locale, currency: currency ?? settings.currency };

  return (
    <dl className="flex flex-col gap-2">
      {lines.map(({ label, amount, isTotal }) => (
        <div
          key={label}
          className={cn("flex justify-between gap-4", isTotal && "border-t pt-2 font-bold not-last:mb-3")}
        >
          <dt className="min-w-0 wrap-anywhere">{label}</dt>
          {/* A negated zero would be written with a minus sign. */}
          <dd className="shrink-0 tabular-nums">{formatMoney(amount || 0, format)}</dd>
        </div>
      ))}
    </dl>
  );
}
