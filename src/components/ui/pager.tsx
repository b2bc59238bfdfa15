import { ArrowRightIcon, ChevronsLeftIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button";
import { Link } from "./link";

type Props = { query: Record<string, string | undefined>; nextCursor: string | null };

/** Links to the first and the next page of a list, keeping the rest of the page's query. */
export function Pager({ query, nextCursor }: Props): ReactNode {
  if (!query.cursor && !nextCursor) return null;
  const hrefTo = (cursor?: string): string => {
    const pairs = Object.entries({ ...query, cursor }).flatMap(([name, value]) =>
      value ? [[name, value]] : [],
    );
    return `?${new URLSearchParams(pairs)}`;
  };

  return (
    <nav aria-label="Pages" className="flex gap-3">
      {query.cursor && (
        <Button asChild variant="elevated">
          <Link href={hrefTo()}>
            <ChevronsLeftIcon />
            First page
          </Link>
        </Button>
      )}
      {nextCursor && (
        <Button asChild variant="elevated" className="ml-auto">
          <Link href={hrefTo(nextCursor)}>
            Next page
            <ArrowRightIcon />
          </Link>
        </Button>
      )}
    </nav>
  );
}
