import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";

const VARIANTS = {
  default: "bg-white",
  pink: "bg-pink",
  dark: "bg-black text-white",
  muted: "bg-muted",
  success: "bg-mint",
  warning: "bg-sun",
  destructive: "bg-destructive text-white",
} as const;

export type BadgeVariant = keyof typeof VARIANTS;
type Props = ComponentProps<"span"> & { variant?: BadgeVariant };

export function Badge({ variant = "default", className, ...props }: Props): ReactNode {
  return (
    <span
      className={cn(
        "inline-flex w-fit shrink-0 items-center gap-1 rounded-full border px-2.5 py-0.5 text-xs font-semibold whitespace-nowrap [&_svg]:size-3.5",
        VARIANTS[variant],
        className,
      )}
      {...props}
    />
  );
}
