"use client";

import { type ComponentProps, type ReactNode, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { toast } from "@/components/ui/toast";
import { marketplaceHref } from "@/lib/public-settings";
import { postForm } from "../post-form";
import { changeSession } from "../session-events";

type Props = ComponentProps<typeof Button> & { everywhere?: boolean };

export function SignOutButton({ everywhere = false, children, ...props }: Props): ReactNode {
  const [pending, startTransition] = useTransition();

  async function signOut(): Promise<void> {
    const result = await postForm(everywhere ? "/api/account/sign-out-everywhere" : "/api/account/sign-out");
    if (result.ok) changeSession("signed-out", marketplaceHref("/"));
    else toast(result.message);
  }

  return (
    <Button
      type="button"
      variant="outline"
      {...props}
      disabled={pending}
      onClick={() => startTransition(signOut)}
    >
      {children ?? (everywhere ? "Sign out everywhere" : "Sign out")}
    </Button>
  );
}
