import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";

/** `label` names the frame, which scrolls sideways on a narrow screen. */
export function Table({
  label,
  className,
  ...props
}: ComponentProps<"table"> & { label: string }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can only scroll what it can focus.
    <section aria-label={label} tabIndex={0} className="relative overflow-x-auto rounded-lg border bg-white">
      <table className={cn("w-full text-left", className)} {...props} />
    </section>
  );
}

export function TableHeader({ className, ...props }: ComponentProps<"thead">): ReactNode {
  return <thead className={cn("border-b bg-muted/50 text-sm", className)} {...props} />;
}

export function TableBody({ className, ...props }: ComponentProps<"tbody">): ReactNode {
  return <tbody className={cn("ruled-faintly", className)} {...props} />;
}

export function TableRow(props: ComponentProps<"tr">): ReactNode {
  return <tr {...props} />;
}

export function TableHead({ className, ...props }: ComponentProps<"th">): ReactNode {
  return <th scope="col" className={cn("px-4 py-3 font-semibold whitespace-nowrap", className)} {...props} />;
}

export function TableCell({ className, ...props }: ComponentProps<"td">): ReactNode {
  return <td className={cn("px-4 py-3", className)} {...props} />;
}
