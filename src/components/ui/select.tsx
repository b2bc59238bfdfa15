import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";
import { CONTROL_CLASSES } from "./input";

export function Select({ className, ...props }: ComponentProps<"select">): ReactNode {
  return <select className={cn(CONTROL_CLASSES, "chevron h-11 truncate pr-9", className)} {...props} />;
}
