import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { ForgotPasswordView } from "@/modules/auth/ui/password-reset-views";
import { privatePage } from "@/modules/auth/ui/private-page";

export const metadata: Metadata = privatePage("Reset your password");

export default async function ForgotPasswordPage(): Promise<ReactNode> {
  await connection();
  return <ForgotPasswordView />;
}
