import { XIcon } from "lucide-react";
import type { ReactNode } from "react";

type Props = { items: { id: string; name: string }[]; onRemove: (id: string) => void };

/** What has been chosen so far, each with a way to take it out. */
export function Chips({ items, onRemove }: Props): ReactNode {
  if (items.length === 0) return null;

  return (
    <ul className="flex flex-wrap gap-2">
      {items.map(({ id, name }) => (
        <li key={id} className="max-w-full">
          <button
            type="button"
            aria-label={`Remove ${name}`}
            onClick={() => onRemove(id)}
            className="flex h-8 max-w-full items-center gap-1.5 rounded-full border bg-pink-soft px-3 text-sm font-medium hover:bg-pink"
          >
            <span className="truncate">{name}</span>
            <XIcon className="size-3.5 shrink-0" />
          </button>
        </li>
      ))}
    </ul>
  );
}
