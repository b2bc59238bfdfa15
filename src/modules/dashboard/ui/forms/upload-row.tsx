import { XIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { Upload } from "@/modules/dashboard/hooks/use-uploads";

export function UploadRow({ upload }: { upload: Upload }): ReactNode {
  const { name, progress, error, cancel, retry } = upload;

  return (
    <div className="flex items-center gap-3 rounded-md border px-3 py-2">
      <div className="min-w-0 grow">
        <p className="truncate font-medium">{name}</p>
        {error ? (
          <p role="alert" className="text-sm font-medium text-destructive">
            {error}
          </p>
        ) : (
          <progress
            aria-label={`Uploading ${name}`}
            value={progress}
            className="my-1.5 block h-2.5 w-full overflow-hidden rounded-full border [&::-moz-progress-bar]:bg-pink [&::-webkit-progress-bar]:bg-white [&::-webkit-progress-value]:bg-pink"
          />
        )}
      </div>
      {error && retry && (
        <Button type="button" variant="elevated" size="sm" onClick={retry}>
          Retry
        </Button>
      )}
      {!error && <span className="w-10 text-right text-sm tabular-nums">{Math.floor(progress * 100)}%</span>}
      <Button type="button" variant="ghost" size="icon-sm" aria-label={`Cancel ${name}`} onClick={cancel}>
        <XIcon />
      </Button>
    </div>
  );
}
