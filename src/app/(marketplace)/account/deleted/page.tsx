import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentViewer } from "@/modules/auth/server/current-viewer";
import { FormPage } from "@/modules/auth/ui/form-page";
import { privatePage } from "@/modules/auth/ui/private-page";

export const metadata: Metadata = privatePage("Your account is deleted");

export default async function AccountDeletedPage(): Promise<ReactNode> {
  if (await currentViewer()) redirect("/account");
  return (
    <FormPage title="Your account is deleted">
      <p>Thank you for having been here. You can still buy as a guest, or sign up again at any time.</p>
    </FormPage>
  );
}
