"use client";

import { type ReactNode, useState } from "react";
import type { ButtonProps } from "@/components/ui/button";
import { Dialog, DialogContent, DialogTrigger } from "@/components/ui/dialog";
import { ScriptButton } from "@/components/ui/script-button";

export type DialogButtonProps = Omit<ButtonProps, "title" | "content"> & {
  title: string;
  description?: ReactNode;
  /** Mounted anew each time the dialog opens. */
  content: (close: () => void) => ReactNode;
};

export function DialogButton({ title, description, content, ...button }: DialogButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);

  return (
    <Dialog open={isOpen} onOpenChange={setOpen}>
      <DialogTrigger asChild>
        <ScriptButton variant="elevated" {...button} />
      </DialogTrigger>
      <DialogContent title={title} description={description} className="wrap-anywhere">
        {content(() => setOpen(false))}
      </DialogContent>
    </Dialog>
  );
}
