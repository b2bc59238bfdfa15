import type { ReactNode } from "react";
import { Skeleton } from "@/components/ui/skeleton";

/** Stands in for the personal part of a navbar, which a cached page cannot hold. */
export function NavbarSkeleton(): ReactNode {
  return <Skeleton className="h-11 w-24 noscript:hidden" />;
}
