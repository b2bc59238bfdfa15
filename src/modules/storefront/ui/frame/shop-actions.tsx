"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { marketplaceHref } from "@/lib/public-settings";
import { useViewer } from "@/modules/auth/hooks/use-viewer";
import { CheckoutButton } from "@/modules/checkout/ui/lazy";
import { NavbarSkeleton } from "./navbar-skeleton";

/** The cart waits for the session and stands on the inside, so that neither button pushes the other along. */
export function ShopActions({ slug }: { slug: string }): ReactNode {
  const viewer = useViewer();
  if (viewer === undefined) return <NavbarSkeleton />;

  return (
    <>
      <CheckoutButton tenantSlug={slug} hideIfEmpty />
      {viewer && (
        <Button asChild variant="elevated">
          <Link href={marketplaceHref("/library")}>Library</Link>
        </Button>
      )}
    </>
  );
}
