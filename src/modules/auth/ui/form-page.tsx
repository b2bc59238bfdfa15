import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";

type Props = { title: string; description?: ReactNode; footer?: ReactNode; children: ReactNode };

/** A page that asks for one thing. */
export function FormPage({ title, description, footer, children }: Props): ReactNode {
  return (
    <div className="page py-10 sm:py-16">
      <div className="mx-auto flex max-w-md flex-col gap-6">
        <PageHeader title={title} description={description} />
        <Card className="flex flex-col gap-4 shadow-hard">{children}</Card>
        {footer && <div className="flex flex-col gap-3">{footer}</div>}
      </div>
    </div>
  );
}
