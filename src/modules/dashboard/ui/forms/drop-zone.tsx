"use client";

import { UploadIcon } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { cn } from "@/lib/utils";
import type { Uploads } from "@/modules/dashboard/hooks/use-uploads";
import { UploadRow } from "./upload-row";

type Props = { label: string; hint: string; accept?: string; multiple?: boolean; uploads: Uploads };

/** An invisible file input covers the zone, so clicks, keys and dropped files all work as the browser intends. */
export function DropZone({ label, hint, accept, multiple, uploads }: Props): ReactNode {
  const [isHovered, setHovered] = useState(false);
  const id = useId();

  return (
    <div className="flex min-w-0 grow flex-col gap-3">
      <div
        className={cn(
          "relative flex flex-col items-center gap-1 rounded-md border border-dashed bg-background p-5 text-center outline-offset-2 hover:bg-pink-soft has-focus-visible:outline-2",
          isHovered && "bg-pink-soft",
        )}
      >
        <label htmlFor={id} className="flex items-center gap-2 font-semibold">
          <UploadIcon className="size-4.5" />
          {label}
        </label>
        <p id={`${id}-hint`} className="text-sm text-muted-foreground">
          {hint}
        </p>
        <input
          id={id}
          type="file"
          accept={accept}
          multiple={multiple}
          aria-describedby={`${id}-hint`}
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onDragEnter={() => setHovered(true)}
          onDragLeave={() => setHovered(false)}
          onDrop={() => setHovered(false)}
          onChange={({ currentTarget: input }) => {
            uploads.add([...(input.files ?? [])]);
            input.value = "";
          }}
        />
      </div>
      {uploads.list.map((upload) => (
        <UploadRow key={upload.id} upload={upload} />
      ))}
    </div>
  );
}
