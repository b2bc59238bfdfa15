"use client";

import { SearchIcon } from "lucide-react";
import { useRouter } from "next/navigation";
import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { Input } from "@/components/ui/input";
import { Picture } from "@/components/ui/picture";
import { useEarlyInput } from "@/lib/use-early-input";
import { cn } from "@/lib/utils";
import { useSuggestions } from "@/modules/storefront/hooks/use-suggestions";
import type { Suggestion } from "@/modules/storefront/server/suggestions";
import { productUrl } from "@/modules/tenants/urls";

type Props = { action: string; label: string; shop?: string; className?: string };

/** A plain form, which suggests products once its script runs. */
export function SearchBox({ action, label, shop, className }: Props): ReactNode {
  const router = useRouter();
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState("");
  const [activeId, setActiveId] = useState<string>();
  const suggestions = useSuggestions(typed, shop);
  const active = suggestions.find(({ id }) => id === activeId);

  useEarlyInput(input, (box) => {
    if (box.matches(":focus")) setTyped(box.value);
    // The box sits in a layout or a cached page, and neither sees the query.
    const query = new URLSearchParams(location.search).get("q");
    if (query) box.value ||= query;
  });

  function type(text: string): void {
    setTyped(text);
    setActiveId(undefined);
  }

  function open(suggestion: Suggestion): void {
    type("");
    router.push(productUrl(suggestion.shop, suggestion.id));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (suggestions.length === 0 || event.nativeEvent.isComposing) return;
    const index = active ? suggestions.indexOf(active) : -1;

    if (event.key === "ArrowDown") setActiveId(suggestions[index + 1]?.id);
    else if (event.key === "ArrowUp") setActiveId((active ? suggestions[index - 1] : suggestions.at(-1))?.id);
    else if (event.key === "Escape") type("");
    else if (event.key === "Enter" && active) open(active);
    else return;
    event.preventDefault();
  }

  return (
    <search className={cn("relative min-w-0", className)}>
      <form action={action}>
        <Input
          ref={input}
          type="search"
          name="q"
          role="combobox"
          autoComplete="off"
          maxLength={500}
          placeholder={label}
          aria-label={label}
          aria-autocomplete="list"
          aria-expanded={suggestions.length > 0}
          aria-controls={listId}
          aria-activedescendant={active && `${listId}-${active.id}`}
          onChange={(event) => type(event.target.value)}
          onKeyDown={onKeyDown}
          onBlur={() => type("")}
          className="pr-11"
        />
        <button
          type="submit"
          aria-label="Search"
          className="absolute top-0 right-0 grid size-11 place-items-center rounded-md"
        >
          <SearchIcon size={20} />
        </button>
      </form>
      <div
        id={listId}
        role="listbox"
        aria-label="Suggestions"
        hidden={suggestions.length === 0}
        className="absolute top-full z-40 mt-2 w-full min-w-80 overflow-hidden rounded-md border bg-white shadow-hard"
      >
        {suggestions.map((suggestion) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the keys go to the input, which keeps the focus.
          <div
            key={suggestion.id}
            id={`${listId}-${suggestion.id}`}
            role="option"
            tabIndex={-1}
            aria-selected={suggestion === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => open(suggestion)}
            className="flex cursor-pointer items-center gap-3 px-3 py-2 hover:bg-pink-soft aria-selected:bg-pink"
          >
            <Picture
              picture={suggestion.image}
              sizes="44px"
              alt=""
              className="size-11 shrink-0 rounded-sm border"
            />
            <span className="min-w-0 flex-1">
              <span className="block truncate font-semibold">{suggestion.name}</span>
              <span className="block truncate text-sm">{suggestion.shopName}</span>
            </span>
            <span className="text-sm font-semibold">{suggestion.price}</span>
          </div>
        ))}
      </div>
    </search>
  );
}
