import { FileIcon, Trash2Icon } from "lucide-react";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { formatBytes } from "@/lib/bytes";
import { removeFileAction } from "@/modules/dashboard/actions/attachments";
import type { Attachments } from "@/modules/dashboard/hooks/use-attachments";
import { dashboardApiUrl } from "@/modules/dashboard/urls";
import type { EditableFile } from "@/modules/products/editable";
import { ConfirmButton } from "../forms/confirm-button";
import { DropZone } from "../forms/drop-zone";
import { Section } from "../section";

type Props = { files: Attachments<EditableFile>; isOnSaleEmpty: boolean; hasVariants: boolean };

export function FilesSection({ files, isOnSaleEmpty, hasVariants }: Props): ReactNode {
  const { slug, productId, items, update, uploads } = files;

  return (
    <Section title="Files" description="What buyers download. Earlier buyers get new files too.">
      {isOnSaleEmpty && <Alert variant="warning">This product is on sale with nothing to download.</Alert>}
      {hasVariants && (
        <Alert variant="warning">
          Every variant unlocks all of these files. To sell different files, make a product for each.
        </Alert>
      )}
      {items.length > 0 && (
        <ul className="ruled-faintly rounded-md border">
          {items.map((file) => (
            <li key={file.id} className="flex items-center gap-3 py-1.5 pr-1.5 pl-3">
              <FileIcon className="size-5 shrink-0" />
              <div className="min-w-0 grow">
                <a
                  download
                  href={dashboardApiUrl(slug, `/products/${productId}/files/${file.id}`)}
                  className="font-medium wrap-anywhere hover:link"
                >
                  {file.name}
                </a>
                <p className="text-sm text-muted-foreground">{formatBytes(file.size)}</p>
              </div>
              <ConfirmButton
                variant="ghost"
                size="icon-sm"
                aria-label={`Remove ${file.name}`}
                title="Remove this file?"
                description={`Those who bought the product will no longer be able to download ${file.name}.`}
                confirm="Remove file"
                done="The file is removed."
                action={() => removeFileAction(slug, productId, file.id)}
                onDone={() => update((current) => current.filter(({ id }) => id !== file.id))}
              >
                <Trash2Icon />
              </ConfirmButton>
            </li>
          ))}
        </ul>
      )}
      <DropZone label="Add files" hint="Any kind, up to 5 GB each." multiple uploads={uploads} />
    </Section>
  );
}
