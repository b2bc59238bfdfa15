"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { ButtonProps } from "@/components/ui/button";
import { SubmitButton } from "@/components/ui/submit-button";
import { toast } from "@/components/ui/toast";
import type { ActionResult } from "@/lib/action-result";

type Props = ButtonProps & { action: () => Promise<ActionResult>; done: string };

/** It asks nothing first: whatever an operator does here, the same button undoes. */
export function ActionButton({ action, done, ...button }: Props): ReactNode {
  const router = useRouter();

  async function run(): Promise<void> {
    const result = await action().catch(() => null);
    if (!result) return void toast("That did not work. Check your connection and try again.");
    toast(result.ok ? done : result.message);
    router.refresh();
  }

  return (
    <form action={run}>
      <SubmitButton variant="elevated" size="sm" {...button} />
    </form>
  );
}
