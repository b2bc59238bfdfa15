"use client";

import * as Primitive from "@radix-ui/react-dialog";
import { XIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";
import { Button } from "./button";

export const Dialog: typeof Primitive.Root = Primitive.Root;
export const DialogTrigger: typeof Primitive.Trigger = Primitive.Trigger;

export type PanelProps = Omit<ComponentProps<typeof Primitive.Content>, "title"> & {
  title: ReactNode;
  description?: ReactNode;
};

function stayOpenForToasts(event: Event): void {
  if (event.target instanceof Element && event.target.closest("[data-toaster]")) event.preventDefault();
}

/** What a dialog and a sheet share: the backdrop, the heading and the way out. */
export function ModalPanel({ title, description, className, children, ...props }: PanelProps): ReactNode {
  return (
    <Primitive.Portal>
      <Primitive.Overlay className="fixed inset-0 z-50 bg-black/50 motion-safe:animate-fade-in" />
      <Primitive.Content
        className={cn("fixed z-50 flex flex-col outline-none", className)}
        onInteractOutside={stayOpenForToasts}
        {...(description ? {} : { "aria-describedby": undefined })}
        {...props}
      >
        <div className="flex items-start justify-between gap-4 border-b bg-white p-4 sm:px-6">
          <div className="min-w-0 self-center">
            <Primitive.Title className="text-xl font-bold tracking-tight">{title}</Primitive.Title>
            {description && (
              <Primitive.Description className="mt-1 text-muted-foreground">
                {description}
              </Primitive.Description>
            )}
          </div>
          <Primitive.Close asChild>
            <Button variant="ghost" size="icon-sm" aria-label="Close">
              <XIcon />
            </Button>
          </Primitive.Close>
        </div>
        {children}
      </Primitive.Content>
    </Primitive.Portal>
  );
}

export function DialogContent({ className, children, ...props }: PanelProps): ReactNode {
  return (
    <ModalPanel
      className={cn(
        "top-1/2 left-1/2 max-h-[90dvh] w-[calc(100%-2rem)] max-w-lg -translate-1/2 overflow-hidden rounded-lg border bg-white shadow-hard-lg",
        className,
      )}
      {...props}
    >
      <div className="flex flex-col gap-4 overflow-y-auto p-4 sm:p-6">{children}</div>
    </ModalPanel>
  );
}
