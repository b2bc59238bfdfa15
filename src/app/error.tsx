"use client";

import type { ReactNode } from "react";
import { ErrorView } from "@/modules/storefront/ui/frame/error-view";

export default function ErrorPage({ retry }: { retry: () => void }): ReactNode {
  return <ErrorView retry={retry} />;
}
