"use client";

import { type ReactNode, useTransition } from "react";
import type { ButtonProps } from "@/components/ui/button";
import { ScriptButton } from "@/components/ui/script-button";
import { toast } from "@/components/ui/toast";
import { marketplaceHref } from "@/lib/public-settings";
import { postForm } from "../post-form";
import { changeSession } from "../session-events";

type Props = ButtonProps & { everywhere?: boolean };

export function SignOutButton({ everywhere = false, children, ...props }: Props): ReactNode {
  const [pending, startTransition] = useTransition();

  async function signOut(): Promise<void> {
    const result = await postForm(everywhere ? "/api/account/sign-out-everywhere" : "/api/account/sign-out");
    if (result.ok) changeSession("signed-out", marketplaceHref("/"));
    else toast(result.message);
  }

  return (
    <ScriptButton variant="outline" {...props} disabled={pending} onClick={() => startTransition(signOut)}>
      {children ?? (everywhere ? "Sign out everywhere" : "Sign out")}
    </ScriptButton>
  );
}
