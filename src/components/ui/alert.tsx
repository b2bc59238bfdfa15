import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";

const VARIANTS = {
  default: "bg-sky/30",
  success: "bg-mint/40",
  warning: "bg-sun/40",
  destructive: "border-destructive bg-red-50 text-red-900",
} as const;

type Props = Omit<ComponentProps<"div">, "title"> & { variant?: keyof typeof VARIANTS; title?: ReactNode };

export function Alert({ variant = "default", title, className, children, ...props }: Props): ReactNode {
  return (
    <div
      role={variant === "destructive" ? "alert" : "status"}
      className={cn("min-w-0 rounded-md border px-4 py-3 wrap-anywhere", VARIANTS[variant], className)}
      {...props}
    >
      {title && <p className="font-bold">{title}</p>}
      {children}
    </div>
  );
}
