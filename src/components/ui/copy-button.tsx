"use client";

import { CopyIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { ButtonProps } from "./button";
import { ScriptButton } from "./script-button";
import { toast } from "./toast";

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast("Copied to the clipboard.");
  } catch {
    // Browsers keep the clipboard from pages that are not served over HTTPS.
    window.prompt("Copy this:", text);
  }
}

export function CopyButton({ text, children = "Copy", ...props }: ButtonProps & { text: string }): ReactNode {
  return (
    <ScriptButton variant="elevated" size="sm" onClick={() => copy(text)} {...props}>
      <CopyIcon />
      {children}
    </ScriptButton>
  );
}
