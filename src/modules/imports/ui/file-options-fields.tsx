import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import type { FileOptions } from "../hooks/use-import";

const ENCODINGS: Record<string, string> = {
  "windows-1252": "Western European (Windows-1252)",
  macintosh: "Western European (Mac)",
  "windows-1250": "Central European (Windows-1250)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1254": "Turkish (Windows-1254)",
  shift_jis: "Japanese (Shift JIS)",
  gbk: "Simplified Chinese (GBK)",
  big5: "Traditional Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
};

type Props = { options: FileOptions; onChange: (options: FileOptions) => void };

export function FileOptionsFields({ options, onChange }: Props): ReactNode {
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field label="Decimal mark">
        <Select
          value={options.decimal}
          onChange={(event) => onChange({ ...options, decimal: event.target.value })}
        >
          <option value="">Work it out from the file</option>
          <option value=".">Point, as in 1,234.50</option>
          <option value=",">Comma, as in 1.234,50</option>
        </Select>
      </Field>
      <Field label="Encoding">
        <Select
          value={options.encoding}
          onChange={(event) => onChange({ ...options, encoding: event.target.value })}
        >
          <option value="">Work it out from the file</option>
          {Object.entries(ENCODINGS).map(([name, label]) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </Select>
      </Field>
    </div>
  );
}
