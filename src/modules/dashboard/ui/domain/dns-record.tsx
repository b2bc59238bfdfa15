import type { ReactNode } from "react";
import { CopyButton } from "@/components/ui/copy-button";

export function DnsRecord({ type, name, value }: { type: string; name: string; value: string }): ReactNode {
  return (
    <section aria-label={`${type} record`} className="rounded-md border bg-background p-4">
      <h3 className="font-bold">{type} record</h3>
      <dl>
        {Object.entries({ Name: name, Value: value }).map(([label, text]) => (
          <div key={label} className="mt-2">
            <dt className="text-sm text-muted-foreground">{label}</dt>
            <dd className="flex items-center justify-between gap-3">
              <code className="min-w-0 text-sm wrap-anywhere">{text}</code>
              <CopyButton text={text} aria-label={`Copy the ${type} record's ${label.toLowerCase()}`} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
