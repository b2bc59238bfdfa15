import type { ReactNode } from "react";
import { getPublicSettings } from "@/lib/public-settings";
import "./globals.css";

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" data-settings={JSON.stringify(getPublicSettings())}>
      <body>{children}</body>
    </html>
  );
}
