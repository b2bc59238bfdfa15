import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/input";
import { type Shelf, shelfAddress } from "@/modules/storefront/filters";

export function PriceFilter({ shelf }: { shelf: Shelf }): ReactNode {
  const [path, otherFilters] = shelfAddress(shelf, { min: undefined, max: undefined });
  const { min, max } = shelf.filters;

  return (
    <form action={path} autoComplete="off" className="grid grid-cols-2 gap-2">
      {otherFilters.map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <Input name="min" inputMode="decimal" aria-label="Minimum price" placeholder="Min" defaultValue={min} />
      <Input name="max" inputMode="decimal" aria-label="Maximum price" placeholder="Max" defaultValue={max} />
      <Button type="submit" variant="elevated" size="sm" className="col-span-2">
        Apply
      </Button>
    </form>
  );
}
