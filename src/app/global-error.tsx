"use client";

import type { ReactNode } from "react";
import { ErrorView } from "@/modules/storefront/ui/frame/error-view";
import "./globals.css";

export default function GlobalErrorPage({ retry }: { retry: () => void }): ReactNode {
  return (
    <html lang="en">
      <body className="font-[system-ui]">
        <ErrorView retry={retry} />
      </body>
    </html>
  );
}
