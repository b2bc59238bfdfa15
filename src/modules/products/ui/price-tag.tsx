import type { ReactNode } from "react";
import { cn } from "@/lib/utils";

export function PriceTag({ children, className }: { children: ReactNode; className?: string }): ReactNode {
  return (
    <span className={cn("tag-shape inline-flex bg-black p-px font-bold whitespace-nowrap", className)}>
      <span className="tag-shape bg-sun py-[0.1em] pr-[1em] pl-[0.5em]">{children}</span>
    </span>
  );
}
