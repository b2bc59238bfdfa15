import { type AriaAttributes, cloneElement, type ReactElement, type ReactNode, useId } from "react";
import { cn } from "@/lib/utils";

type Props = {
  label: ReactNode;
  error?: string | undefined;
  hint?: ReactNode;
  className?: string;
  /** One control. It is given the ID and the ARIA attributes that tie it to the texts. */
  children: ReactElement<AriaAttributes & { id?: string }>;
};

export function Field({ label, error, hint, className, children }: Props): ReactNode {
  const generatedId = useId();
  const id = children.props.id ?? generatedId;
  const describedBy = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(" ");

  return (
    <div className={cn("flex min-w-0 flex-col gap-1.5", className)}>
      <label htmlFor={id} className="w-fit font-medium">
        {label}
      </label>
      {cloneElement(children, {
        id,
        "aria-invalid": error ? true : undefined,
        "aria-describedby": describedBy || undefined,
      })}
      {hint && (
        <p id={`${id}-hint`} className="text-sm text-muted-foreground">
          {hint}
        </p>
      )}
      {error && (
        <p id={`${id}-error`} role="alert" className="text-sm font-medium text-destructive">
          {error}
        </p>
      )}
    </div>
  );
}
