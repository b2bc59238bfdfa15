import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { listOutbox, usesOutbox } from "@/lib/mail/outbox";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { OutboxView } from "@/modules/auth/ui/outbox-view";
import { privatePage } from "@/modules/auth/ui/private-page";

export const metadata: Metadata = privatePage("Outbox");

export default async function OutboxPage(props: SearchPageProps): Promise<ReactNode> {
  const to = (await queryOf(props)).to?.trim() ?? "";
  if (!usesOutbox()) notFound();
  return <OutboxView to={to} rows={await listOutbox(to, 50)} />;
}
