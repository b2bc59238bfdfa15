"use client";

import type { ReactNode } from "react";
import { cn } from "@/lib/utils";
import { Dialog, ModalPanel, type PanelProps } from "./dialog";

export const Sheet: typeof Dialog = Dialog;

/** A panel at the right edge. Its children are laid out in a column, with no padding. */
export function SheetContent({ className, ...props }: PanelProps): ReactNode {
  return (
    <ModalPanel
      className={cn(
        "inset-y-0 right-0 w-full max-w-md border-l bg-background motion-safe:animate-slide-in",
        className,
      )}
      {...props}
    />
  );
}
