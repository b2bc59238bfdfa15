import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";

export const CONTROL_CLASSES: string =
  "w-full min-w-0 rounded-md border bg-white px-3 text-base font-normal placeholder:text-muted-foreground focus-visible:outline-offset-0 disabled:bg-muted disabled:text-muted-foreground aria-invalid:border-destructive aria-invalid:outline-destructive";

export function Input({ className, ...props }: ComponentProps<"input">): ReactNode {
  return (
    <input
      className={cn(
        CONTROL_CLASSES,
        "h-11 file:mr-3 file:h-full file:cursor-pointer file:border-r file:pr-3 file:font-medium",
        className,
      )}
      {...props}
    />
  );
}
