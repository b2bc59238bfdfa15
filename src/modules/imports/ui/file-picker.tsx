import { FileSpreadsheetIcon } from "lucide-react";
import type { ReactNode } from "react";

type Props = { file: File | undefined; onChoose: (file: File) => void };

/** The input lies unseen over the whole area, so a click and a dropped file both reach it. */
export function FilePicker({ file, onChoose }: Props): ReactNode {
  return (
    <div className="relative flex flex-col items-center gap-2 rounded-lg border border-dashed bg-background px-4 py-8 text-center outline-offset-2 hover:bg-pink-soft has-focus-visible:outline-2">
      <FileSpreadsheetIcon className="size-8" />
      <p className="text-lg font-bold wrap-anywhere">{file?.name ?? "Choose a file, or drop it here"}</p>
      <p className="text-sm text-muted-foreground">
        {file ? "Choose or drop another to replace it." : "CSV or .xlsx, up to 100 MB"}
      </p>
      <input
        type="file"
        aria-label="Catalogue file"
        accept=".csv,.tsv,.txt,.xlsx"
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onChange={({ currentTarget: input }) => {
          const chosen = input.files?.[0];
          if (chosen) onChoose(chosen);
          // So that the same file can be chosen again once it is mended.
          input.value = "";
        }}
      />
    </div>
  );
}
