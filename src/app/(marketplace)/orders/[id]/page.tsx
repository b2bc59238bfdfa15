import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { currentViewer } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";
import { openReceipt } from "@/modules/library/server/receipt";
import { ReceiptView } from "@/modules/library/ui/receipt/receipt-view";

type Props = SearchPageProps & { params: Promise<{ id: string }> };

export const metadata: Metadata = privatePage("Your order");

export default async function ReceiptPage(props: Props): Promise<ReactNode> {
  const [{ id }, { token }, viewer] = await Promise.all([props.params, queryOf(props), currentViewer()]);
  const receipt = (await openReceipt(id, { token, viewer })) ?? notFound();
  return <ReceiptView receipt={receipt} isSignedIn={viewer !== null} />;
}
