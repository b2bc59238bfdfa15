"use client";

import type { ReactNode } from "react";
import { useHydrated } from "@/lib/use-hydrated";
import { Button, type ButtonProps } from "./button";

/** A button that only a script can answer. Until that has arrived it is disabled, so that no click goes unheard. */
export function ScriptButton({ disabled, ...props }: ButtonProps): ReactNode {
  return <Button type="button" disabled={!useHydrated() || disabled} {...props} />;
}
