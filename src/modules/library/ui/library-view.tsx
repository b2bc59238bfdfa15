import { LibraryBigIcon, SearchIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Pager } from "@/components/ui/pager";
import { Picture } from "@/components/ui/picture";
import { SearchForm } from "@/components/ui/search-form";
import type { Page, PageQuery } from "@/lib/db/paging";
import type { LibraryEntry } from "../server/library";
import { libraryItemHref } from "../urls";

function LibraryCard({ entry: { line, shop, cover } }: { entry: LibraryEntry }): ReactNode {
  return (
    <Link
      href={libraryItemHref(line.productId)}
      className="lift flex h-full flex-col overflow-hidden rounded-lg border bg-white"
    >
      <Picture picture={cover} alt="" sizes="(min-width: 1024px) 25vw, 50vw" className="border-b" />
      <div className="flex flex-col gap-1 p-3 wrap-anywhere sm:p-4">
        <h2 className="line-clamp-2 font-bold">{line.name}</h2>
        <p className="line-clamp-1 text-sm text-muted-foreground">{shop.name}</p>
      </div>
    </Link>
  );
}

export function NothingBought({ title }: { title: string }): ReactNode {
  return (
    <EmptyState
      icon={<LibraryBigIcon />}
      title={title}
      description="What you buy is kept here, with its files and keys."
    >
      <Button asChild variant="pink">
        <Link href="/">Discover products</Link>
      </Button>
    </EmptyState>
  );
}

export function LibraryView({ page, query }: { page: Page<LibraryEntry>; query: PageQuery }): ReactNode {
  if (page.items.length === 0 && !query.q) return <NothingBought title="Your library is empty" />;
  return (
    <>
      <SearchForm label="Product or shop" value={query.q} />
      {page.items.length === 0 ? (
        <EmptyState
          icon={<SearchIcon />}
          title={`Nothing of yours matches “${query.q}”`}
          description="Try fewer letters."
        />
      ) : (
        <ul className="grid grid-cols-2 gap-3 sm:gap-5 md:grid-cols-3 lg:grid-cols-4">
          {page.items.map((entry) => (
            <li key={entry.id}>
              <LibraryCard entry={entry} />
            </li>
          ))}
        </ul>
      )}
      <Pager query={query} nextCursor={page.nextCursor} />
    </>
  );
}
