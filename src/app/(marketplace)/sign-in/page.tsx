import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { currentViewer } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";
import { SignInView } from "@/modules/auth/ui/sign-in-view";
import { safeNext } from "@/modules/auth/urls";

export const metadata: Metadata = privatePage("Sign in");

export default async function SignInPage(props: SearchPageProps): Promise<ReactNode> {
  const next = safeNext((await queryOf(props)).next);
  if (await currentViewer()) redirect(next);
  return <SignInView next={next} />;
}
