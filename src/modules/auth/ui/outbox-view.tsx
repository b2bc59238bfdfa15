import { InboxIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card, CardTitle } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { SearchForm } from "@/components/ui/search-form";
import { formatDateTime } from "@/lib/dates";
import type { OutboxRow } from "@/lib/mail/schema";

function KeptMail({ row: { mail, createdAt } }: { row: OutboxRow }): ReactNode {
  return (
    <Card className="flex flex-col gap-3 wrap-anywhere">
      <div className="border-b border-black/15 pb-3">
        <CardTitle>{mail.subject}</CardTitle>
        <p className="text-sm text-muted-foreground">
          To {mail.to} · {formatDateTime(createdAt)}
        </p>
      </div>
      <p className="font-bold">{mail.heading}</p>
      <p className="whitespace-pre-line">{mail.paragraphs.join("\n\n")}</p>
      {mail.rows && (
        <p className="whitespace-pre-line">
          {mail.rows.map(({ label, value }) => `${label}: ${value}`).join("\n")}
        </p>
      )}
      {mail.action && (
        <Button asChild variant="pink" className="self-start">
          <a href={mail.action.url}>{mail.action.label}</a>
        </Button>
      )}
    </Card>
  );
}

export function OutboxView({ rows, to }: { rows: OutboxRow[]; to: string }): ReactNode {
  return (
    <div className="page flex max-w-3xl flex-col gap-6 py-10">
      <PageHeader
        title="Outbox"
        description="The demo sends no mail. The newest messages are shown here instead, and anyone can read them."
      />
      <SearchForm name="to" label="Recipient's address" value={to} />
      {rows.length === 0 && (
        <EmptyState
          icon={<InboxIcon />}
          title={to ? `No mail to ${to}` : "No mail yet"}
          description="Sign up or buy something, and the mail appears here."
        />
      )}
      {rows.map((row) => (
        <KeptMail key={row.id} row={row} />
      ))}
    </div>
  );
}
