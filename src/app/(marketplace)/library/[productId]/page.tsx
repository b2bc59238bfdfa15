import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { requireViewer } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";
import { findLibraryItem } from "@/modules/library/server/library";
import { LibraryItemView } from "@/modules/library/ui/library-item-view";
import { libraryItemHref } from "@/modules/library/urls";

type Props = { params: Promise<{ productId: string }> };

export const metadata: Metadata = privatePage("In your library");

export default async function LibraryItemPage({ params }: Props): Promise<ReactNode> {
  const { productId } = await params;
  const viewer = await requireViewer(libraryItemHref(productId));
  return <LibraryItemView item={(await findLibraryItem(viewer, productId)) ?? notFound()} />;
}
