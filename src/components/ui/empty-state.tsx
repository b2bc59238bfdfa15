import type { ReactNode } from "react";
import { cn } from "@/lib/utils";

type Props = {
  title: ReactNode;
  description?: ReactNode;
  icon?: ReactNode;
  className?: string;
  /** What to do next: a button or a link. */
  children?: ReactNode;
};

export function EmptyState({ title, description, icon, className, children }: Props): ReactNode {
  return (
    <div
      className={cn(
        "flex flex-col items-center gap-2 rounded-lg border border-dashed bg-white px-6 py-14 text-center wrap-anywhere",
        className,
      )}
    >
      {icon && (
        <div className="mb-3 grid size-14 -rotate-6 place-items-center rounded-lg border bg-pink shadow-hard [&_svg]:size-7">
          {icon}
        </div>
      )}
      <p className="text-xl font-bold tracking-tight">{title}</p>
      {description && <p className="max-w-md text-muted-foreground">{description}</p>}
      {children && <div className="mt-3 flex flex-wrap justify-center gap-3">{children}</div>}
    </div>
  );
}
