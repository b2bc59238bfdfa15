import { SearchXIcon } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";

export default function NotInShop(): ReactNode {
  return (
    <>
      <PageHeader title="Not found" />
      <EmptyState
        icon={<SearchXIcon />}
        title="This shop has nothing at that address"
        description="It may have been deleted, or belong to another shop."
      />
    </>
  );
}
