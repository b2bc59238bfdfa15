"use client";

import { LoaderCircleIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { Button, type ButtonProps } from "./button";

/** Busy while its form's action runs, or while `pending`. It is not disabled, which would drop the focus. */
export function SubmitButton({
  pending,
  children,
  ...props
}: ButtonProps & { pending?: boolean }): ReactNode {
  const isBusy = useFormStatus().pending || pending;

  return (
    <Button type="submit" {...props} {...(isBusy && { "aria-disabled": true, onClick: ignore })}>
      {isBusy && <LoaderCircleIcon className="animate-spin" />}
      {children}
    </Button>
  );
}

function ignore(event: { preventDefault(): void }): void {
  event.preventDefault();
}
