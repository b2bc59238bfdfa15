import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { requireViewer } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";
import { listLibrary } from "@/modules/library/server/library";
import { LibraryFrame } from "@/modules/library/ui/library-frame";
import { LibraryView } from "@/modules/library/ui/library-view";

export const metadata: Metadata = privatePage("Your library");

export default async function LibraryPage(props: SearchPageProps): Promise<ReactNode> {
  const viewer = await requireViewer("/library");
  const query = await queryOf(props);
  return (
    <LibraryFrame viewer={viewer} path="/library">
      <LibraryView page={await listLibrary(viewer, query)} query={query} />
    </LibraryFrame>
  );
}
