import { SearchIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button";
import { Input } from "./input";

type Props = { label: string; value?: string | undefined; name?: string; children?: ReactNode };

/** Searches the page that it is on, through its address. `children` are further controls. */
export function SearchForm({ label, value, name = "q", children }: Props): ReactNode {
  return (
    <search aria-label={label}>
      <form className="flex flex-wrap gap-3">
        <Input
          key={value}
          type="search"
          name={name}
          aria-label={label}
          placeholder={label}
          defaultValue={value}
          maxLength={200}
          className="flex-1 basis-48"
        />
        {children}
        <Button type="submit" variant="elevated">
          <SearchIcon />
          Find
        </Button>
      </form>
    </search>
  );
}
