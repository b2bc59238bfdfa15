import { InboxIcon } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { Select } from "@/components/ui/select";
import type { Page } from "@/lib/db/paging";

export type ListProps<Item> = { page: Page<Item>; query: Record<string, string | undefined> };

type Props<Item> = ListProps<Item> & {
  /** What the list holds, in the plural. */
  things: string;
  row: (item: Item) => ReactNode;
};

/** Rows that wrap instead of a table that scrolls, so that their buttons stay in reach on a phone. */
export function Listing<Item extends { id: string }>({ page, query, things, row }: Props<Item>): ReactNode {
  const isFiltered = Object.values(query).some(Boolean);
  return (
    <>
      {page.items.length === 0 ? (
        <EmptyState
          icon={<InboxIcon />}
          title={isFiltered ? `No ${things} match` : `No ${things}`}
          description={isFiltered && "Try another search, or a wider filter."}
        />
      ) : (
        <ul aria-label={things} className="ruled-faintly rounded-lg border bg-white">
          {page.items.map((item) => (
            <li key={item.id} className="flex flex-wrap items-center gap-x-4 gap-y-3 p-4 sm:px-6">
              {row(item)}
            </li>
          ))}
        </ul>
      )}
      <Pager query={query} nextCursor={page.nextCursor} />
    </>
  );
}

export function RowText({ title, children }: { title: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="min-w-0 flex-1 basis-72 wrap-anywhere">
      <p className="font-bold">{title}</p>
      <div className="text-sm text-muted-foreground">{children}</div>
    </div>
  );
}

export function ShowFilter({
  value,
  options,
}: {
  value: string | undefined;
  options: Record<string, string>;
}): ReactNode {
  return (
    <div className="w-48">
      <Select key={value} name="show" aria-label="Show" defaultValue={value}>
        <option value="">All</option>
        {Object.entries(options).map(([name, label]) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </Select>
    </div>
  );
}
