import { nice, ticks } from "d3-array";
import type { ReactNode } from "react";
import { formatMoney } from "@/lib/money";
import { cn } from "@/lib/utils";
import type { LabelledBucket } from "./bucket-label";

const TICK_COUNT: number = 4;

/** Drawn on the server as plain boxes, so it needs no script and its text keeps its size on a phone. */
export function RevenueChart({ buckets }: { buckets: LabelledBucket[] }): ReactNode {
  const best = buckets.reduce((most, bucket) => (bucket.revenue > most.revenue ? bucket : most));
  const [, top] = nice(0, Math.max(best.revenue, TICK_COUNT), TICK_COUNT);
  const levels = ticks(0, top, TICK_COUNT).toReversed();
  const marks = [buckets[0], buckets[Math.floor(buckets.length / 2)], buckets.at(-1)];

  return (
    <div
      role="img"
      aria-label={`Revenue from ${marks[0]?.label} to ${marks[2]?.label}. It was highest in ${best.label}, at ${formatMoney(best.revenue)}.`}
      className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-2 gap-y-2 pt-2 text-xs text-muted-foreground"
    >
      <div className="-my-2 flex flex-col justify-between text-right tabular-nums">
        {levels.map((level) => (
          <span key={level}>{formatMoney(level)}</span>
        ))}
      </div>
      <div className="relative flex h-56 border-b">
        <div className="absolute inset-0 flex flex-col justify-between">
          {levels.map((level) => (
            <span key={level} className="border-t border-black/10" />
          ))}
        </div>
        {buckets.map((bucket, index) => (
          <Bar
            key={bucket.start}
            bucket={bucket}
            top={top}
            isEarly={index < buckets.length / 2}
            isThin={buckets.length > 31}
          />
        ))}
      </div>
      <div className="col-start-2 flex justify-between">
        {marks.map((mark) => (
          <span key={mark?.start}>{mark?.label}</span>
        ))}
      </div>
    </div>
  );
}

type BarProps = { bucket: LabelledBucket; top: number; isEarly: boolean; isThin: boolean };

function Bar({ bucket: { label, revenue }, top, isEarly, isThin }: BarProps): ReactNode {
  return (
    <div className="group relative flex min-w-0 flex-1 items-end justify-center hover:bg-black/5">
      {revenue > 0 && (
        <div
          style={{ height: `${(revenue / top) * 100}%` }}
          className={cn(
            "min-h-0.5 w-3/4 max-w-14 rounded-t-sm border border-b-0 bg-pink group-hover:bg-black",
            isThin && "max-sm:border-0 max-sm:bg-black",
          )}
        />
      )}
      <span
        className={cn(
          "pointer-events-none absolute top-0 z-10 hidden rounded-md bg-black px-2 py-1 text-sm whitespace-nowrap text-white group-hover:block",
          isEarly ? "left-full" : "right-full",
        )}
      >
        {label}
        <b className="block">{formatMoney(revenue)}</b>
      </span>
    </div>
  );
}
