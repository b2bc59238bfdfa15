"use client";

import { type ReactNode, useEffect, useRef } from "react";
import type { ActionFailure } from "@/lib/action-result";
import { useHydrated } from "@/lib/use-hydrated";
import { cn } from "@/lib/utils";

type Props = {
  onSubmit: (fields: Record<string, string>, form: HTMLFormElement) => void;
  failure: ActionFailure | null;
  className?: string;
  children: ReactNode;
};

function fieldsOf(form: HTMLFormElement): Record<string, string> {
  return Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
}

/** Unlike a form with an `action`, it keeps what was typed. After a failure it focuses the first wrong field. */
export function ActionForm({ onSubmit, failure, className, children }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const isHydrated = useHydrated();

  useEffect(() => {
    if (failure) form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [failure]);

  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault();
        // React passes a dialog's events on to the form that the dialog was opened from.
        event.stopPropagation();
        onSubmit(fieldsOf(event.currentTarget), event.currentTarget);
      }}
    >
      <fieldset disabled={!isHydrated} className={cn("flex min-w-0 flex-col gap-5", className)}>
        {children}
      </fieldset>
    </form>
  );
}
