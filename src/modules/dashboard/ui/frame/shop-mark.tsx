import type { ReactNode } from "react";
import { Picture } from "@/components/ui/picture";
import { cn } from "@/lib/utils";

type Props = { name: string; logoKey: string | null; className?: string };

/** The shop's logo, or its initial until it has one. */
export function ShopMark({ name, logoKey, className }: Props): ReactNode {
  const classes = cn("size-9 shrink-0 rounded-full border", className);
  if (logoKey) return <Picture picture={{ key: logoKey, alt: "" }} sizes="80px" className={classes} />;

  return (
    <span aria-hidden className={cn("grid place-items-center bg-sun font-bold uppercase", classes)}>
      {[...name][0]}
    </span>
  );
}
