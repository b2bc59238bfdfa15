import { DownloadIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card, CardTitle } from "@/components/ui/card";

export function ExportCard({ url }: { url: string }): ReactNode {
  return (
    <Card className="flex flex-wrap items-center justify-between gap-4">
      <div className="min-w-0 flex-1 basis-72">
        <CardTitle>Export</CardTitle>
        <p className="mt-1 text-muted-foreground">
          Every product, drafts and archived ones too. Change it in a spreadsheet, and import it again.
        </p>
      </div>
      <Button asChild variant="elevated">
        <a href={url} download>
          <DownloadIcon />
          Export as CSV
        </a>
      </Button>
    </Card>
  );
}
