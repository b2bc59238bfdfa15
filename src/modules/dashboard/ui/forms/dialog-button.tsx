"use client";

import { type ReactNode, useState } from "react";
import { Button, type ButtonProps } from "@/components/ui/button";
import { Dialog, DialogContent, DialogTrigger } from "@/components/ui/dialog";
import { useHydrated } from "@/lib/use-hydrated";

export type DialogButtonProps = Omit<ButtonProps, "title" | "content"> & {
  title: string;
  description?: ReactNode;
  /** Mounted anew each time the dialog opens. */
  content: (close: () => void) => ReactNode;
};

export function DialogButton({ title, description, content, ...button }: DialogButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const isHydrated = useHydrated();

  return (
    <Dialog open={isOpen} onOpenChange={setOpen}>
      <DialogTrigger asChild>
        <Button variant="elevated" disabled={!isHydrated} {...button} />
      </DialogTrigger>
      <DialogContent title={title} description={description} className="wrap-anywhere">
        {content(() => setOpen(false))}
      </DialogContent>
    </Dialog>
  );
}
