import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";

export function Skeleton({ className, ...props }: ComponentProps<"div">): ReactNode {
  return (
    <div
      aria-hidden
      className={cn("rounded-md bg-muted motion-safe:animate-waiting", className)}
      {...props}
    />
  );
}
