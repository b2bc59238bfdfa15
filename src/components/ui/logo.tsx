import type { ReactNode } from "react";
import { cn } from "@/lib/utils";

export function Logo({ className }: { className?: string }): ReactNode {
  return (
    <span
      className={cn(
        "inline-flex items-center gap-[0.3em] text-2xl font-extrabold tracking-tighter",
        className,
      )}
    >
      <svg aria-hidden="true" viewBox="0 0 32 32" className="size-[1.3em] shrink-0">
        <rect x=".5" y=".5" width="31" height="31" rx="7" stroke="#000" className="fill-pink" />
        <g fill="none" stroke="#000">
          <path d="M12 31.5V20a8 8 0 0 1 8-8h11.5" strokeWidth="10" />
          <path d="M12 29v-9a8 8 0 0 1 8-8h10" stroke="#fff" strokeWidth="1.5" strokeDasharray="3.5 3" />
        </g>
      </svg>
      Funroad
    </span>
  );
}
