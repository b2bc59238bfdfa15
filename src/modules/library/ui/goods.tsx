import { DownloadIcon } from "lucide-react";
import type { ReactNode } from "react";
import { CopyButton } from "@/components/ui/copy-button";
import { formatBytes } from "@/lib/bytes";
import type { Download } from "../server/goods";

export function Downloads({ downloads }: { downloads: Download[] }): ReactNode {
  if (downloads.length === 0) return null;
  return (
    <ul className="flex flex-col gap-2">
      {downloads.map(({ id, name, size, href }) => (
        <li key={id}>
          <a
            href={href}
            download
            className="lift flex items-center gap-3 rounded-md border bg-pink px-3 py-2.5 font-medium"
          >
            <DownloadIcon className="size-5 shrink-0" />
            <span className="min-w-0 flex-1 wrap-anywhere">Download {name}</span>{" "}
            <span className="text-sm whitespace-nowrap">{formatBytes(size)}</span>
          </a>
        </li>
      ))}
    </ul>
  );
}

export function NoFilesYet(): ReactNode {
  return (
    <p className="text-sm text-muted-foreground">
      This product has no files at the moment. Any that the seller adds will appear here.
    </p>
  );
}

export function LicenseKey({ value }: { value: string | undefined }): ReactNode {
  if (!value) return null;
  return (
    <div className="flex flex-wrap items-center justify-between gap-3 rounded-md border border-dashed bg-background px-3 py-2.5">
      <div className="min-w-0">
        <p className="text-sm text-muted-foreground">Licence key</p>
        <code className="font-mono text-sm font-bold wrap-anywhere select-all">{value}</code>
      </div>
      <CopyButton text={value}>Copy key</CopyButton>
    </div>
  );
}
