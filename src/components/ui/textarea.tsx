import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";
import { CONTROL_CLASSES } from "./input";

export function Textarea({ className, ...props }: ComponentProps<"textarea">): ReactNode {
  return <textarea className={cn(CONTROL_CLASSES, "block min-h-24 py-2.5", className)} {...props} />;
}
