"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { useOwns } from "@/modules/library/hooks/use-owns";
import { libraryItemHref } from "@/modules/library/urls";

type Props = { productId: string; size: "sm" | "lg"; otherwise?: ReactNode };

export function LibraryLink({ productId, size, otherwise }: Props): ReactNode {
  if (!useOwns(productId)) return otherwise;

  return (
    <Button asChild variant="elevated" size={size} className="bg-mint">
      <Link href={libraryItemHref(productId)}>View in library</Link>
    </Button>
  );
}
