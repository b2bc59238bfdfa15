import type { ReactNode } from "react";
import { cn } from "@/lib/utils";

type Stat = { label: string; value: string; hint?: string; highlighted?: boolean };

export function Stats({ stats }: { stats: Stat[] }): ReactNode {
  return (
    <dl className="grid grid-cols-2 gap-3 sm:gap-4 md:grid-cols-4">
      {stats.map(({ label, value, hint, highlighted }) => (
        <div key={label} className={cn("min-w-0 rounded-lg border bg-white p-4", highlighted && "bg-pink")}>
          <dt className="text-sm font-medium">{label}</dt>
          <dd className="mt-1 text-xl font-bold tracking-tight wrap-anywhere tabular-nums xl:text-3xl">
            {value}
          </dd>
          {hint && <dd className="mt-1 text-sm">{hint}</dd>}
        </div>
      ))}
    </dl>
  );
}
