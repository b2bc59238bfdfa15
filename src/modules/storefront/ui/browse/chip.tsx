import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";

/** A link that sets or lifts a filter. */
export function Chip({
  isCurrent,
  className,
  ...props
}: ComponentProps<"a"> & { isCurrent?: boolean }): ReactNode {
  return (
    <a
      aria-current={isCurrent || undefined}
      className={cn(
        "inline-flex h-9 max-w-full shrink-0 items-center gap-1.5 rounded-full border px-3.5 text-sm font-medium whitespace-nowrap",
        isCurrent ? "bg-black text-white" : "bg-white hover:bg-pink-soft",
        className,
      )}
      {...props}
    />
  );
}
