import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Toaster } from "@/components/ui/toaster";
import { moneyPatternOf } from "@/lib/money";
import { getPublicSettings } from "@/lib/public-settings";
import { DESCRIPTION } from "@/modules/storefront/seo/metadata";
import { DemoBanner } from "@/modules/storefront/ui/frame/demo-banner";
import { fontVariables } from "./fonts";
import "./globals.css";

export function generateMetadata(): Metadata {
  return {
    metadataBase: new URL(getPublicSettings().publicUrl),
    title: { default: "Funroad", template: "%s · Funroad" },
    description: DESCRIPTION,
  };
}

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  const settings = { ...getPublicSettings(), moneyPattern: moneyPatternOf(getPublicSettings()) };

  return (
    <html lang="en" className={fontVariables} data-settings={JSON.stringify(settings)}>
      <body className="flex min-h-dvh flex-col">
        <DemoBanner />
        {children}
        <Toaster />
      </body>
    </html>
  );
}
