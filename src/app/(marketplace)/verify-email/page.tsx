import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { currentViewer } from "@/modules/auth/server/current-viewer";
import { verifyAddress } from "@/modules/auth/server/verification";
import { privatePage } from "@/modules/auth/ui/private-page";
import { VerifyEmailView } from "@/modules/auth/ui/verify-email-view";

export const metadata: Metadata = privatePage("Verify your address");

export default async function VerifyEmailPage(props: SearchPageProps): Promise<ReactNode> {
  const { token = "" } = await queryOf(props);
  const viewer = await currentViewer();
  const outcome = await verifyAddress(viewer, token);
  return <VerifyEmailView outcome={outcome} viewer={viewer} link={`/verify-email?token=${token}`} />;
}
