import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { findResetAccount } from "@/modules/auth/server/passwords";
import { ForgotPasswordView, ResetPasswordView } from "@/modules/auth/ui/password-reset-views";
import { privatePage } from "@/modules/auth/ui/private-page";

export const metadata: Metadata = privatePage("Choose a new password");

export default async function ResetPasswordPage(props: SearchPageProps): Promise<ReactNode> {
  const { token = "" } = await queryOf(props);
  const account = await findResetAccount(token);
  return account ? (
    <ResetPasswordView token={token} email={account.email} />
  ) : (
    <ForgotPasswordView linkExpired />
  );
}
