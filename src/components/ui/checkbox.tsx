import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";

type Props = Omit<ComponentProps<"input">, "type"> & { label?: ReactNode };

export function Checkbox({ label, className, ...props }: Props): ReactNode {
  const box = <input type="checkbox" className={cn("size-5 shrink-0 accent-black", className)} {...props} />;
  if (!label) return box;

  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: `box` is the control.
    <label className="flex w-fit cursor-pointer items-center gap-2.5 py-1">
      {box}
      <span className="min-w-0">{label}</span>
    </label>
  );
}
