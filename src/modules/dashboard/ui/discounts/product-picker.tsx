import { type ReactNode, useEffect, useState } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { ActionResult } from "@/lib/action-result";
import { findProductsAction } from "@/modules/dashboard/actions/products";
import { NO_ANSWER } from "@/modules/dashboard/hooks/use-action";
import { Chips } from "../forms/chips";
import { FailureAlert } from "../forms/failure-alert";

export type PickedProduct = { id: string; name: string };
type Props = {
  slug: string;
  picked: PickedProduct[];
  error: string | undefined;
  onChange: (picked: PickedProduct[]) => void;
};

const TYPING_PAUSE_MS: number = 200;

export function ProductPicker({ slug, picked, error, onChange }: Props): ReactNode {
  const [text, setText] = useState("");
  const [found, setFound] = useState<ActionResult<PickedProduct[]>>();

  // Next answers server actions in order, so a late answer cannot replace a newer one.
  useEffect(() => {
    const search = (): Promise<void> =>
      findProductsAction(slug, text)
        .catch(() => NO_ANSWER)
        .then(setFound);
    const timer = setTimeout(search, text ? TYPING_PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [slug, text]);

  function remove(id: string): void {
    onChange(picked.filter((product) => product.id !== id));
  }

  return (
    <div className="flex flex-col gap-3">
      <Field label="Find products" error={error}>
        <Input
          type="search"
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
      </Field>
      <div className="h-44 overflow-y-auto rounded-md border px-3 py-2 wrap-anywhere">
        {!found && <p className="text-muted-foreground">Loading…</p>}
        {found?.ok === false && <FailureAlert failure={found} />}
        {found?.ok && found.value.length === 0 && (
          <p className="text-muted-foreground">No product matches.</p>
        )}
        {found?.ok &&
          found.value.map((product) => (
            <Checkbox
              key={product.id}
              label={product.name}
              checked={picked.some(({ id }) => id === product.id)}
              onChange={(event) =>
                event.target.checked ? onChange([...picked, product]) : remove(product.id)
              }
            />
          ))}
      </div>
      <Chips items={picked} onRemove={remove} />
    </div>
  );
}
