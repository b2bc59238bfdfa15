import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { currentViewer } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";
import { SignUpView } from "@/modules/auth/ui/sign-up-view";
import { safeNext } from "@/modules/auth/urls";

export const metadata: Metadata = privatePage("Create an account");

export default async function SignUpPage(props: SearchPageProps): Promise<ReactNode> {
  const next = safeNext((await queryOf(props)).next);
  if (await currentViewer()) redirect(next);
  return <SignUpView next={next} />;
}
