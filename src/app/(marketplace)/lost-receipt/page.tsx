import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { privatePage } from "@/modules/auth/ui/private-page";
import { LostReceiptView } from "@/modules/library/ui/lost-receipt-view";

export const metadata: Metadata = privatePage("Find your receipt");

export default async function LostReceiptPage(): Promise<ReactNode> {
  await connection();
  return <LostReceiptView />;
}
