import type { CSSProperties, ReactNode } from "react";
import { cn } from "@/lib/utils";

export function Stars({ value, className }: { value: number; className?: string }): ReactNode {
  const style: CSSProperties & Record<"--filled", string> = { "--filled": `${Math.round(value * 20)}%` };

  return (
    <span
      role="img"
      aria-label={`${value} out of 5 stars`}
      style={style}
      className={cn("stars inline-block h-4 shrink-0", className)}
    />
  );
}
