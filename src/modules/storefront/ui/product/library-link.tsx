"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { useOwns } from "@/modules/library/hooks/use-owns";
import { libraryItemHref } from "@/modules/library/urls";

export function LibraryLink({ productId }: { productId: string }): ReactNode {
  if (!useOwns(productId)) return null;

  return (
    <Button asChild variant="elevated" size="sm" className="bg-mint">
      <Link href={libraryItemHref(productId)}>View in library</Link>
    </Button>
  );
}
