import { type ReactNode, useRef } from "react";
import { useEarlyInput } from "@/lib/use-early-input";
import { cn } from "@/lib/utils";

/** A variant with its price and stock in words, which the server chose so that every browser agrees. */
export type Option = {
  id: string;
  name: string;
  stock: number | null;
  priceLabel: string;
  stockLabel: string;
};

type Props = { options: Option[]; chosen: Option; onChoose: (id: string) => void };

export function VariantPicker({ options, chosen, onChoose }: Props): ReactNode {
  const group = useRef<HTMLFieldSetElement>(null);
  useEarlyInput(group, (radios) =>
    onChoose(radios.querySelector<HTMLInputElement>(":checked")?.value ?? chosen.id),
  );

  return (
    <fieldset ref={group} className="min-w-0">
      <legend className="mb-2 font-bold">Choose an option</legend>
      <div className="-m-1 grid max-h-80 grid-cols-2 gap-2 overflow-y-auto p-1">
        {options.map((option) => (
          <label
            key={option.id}
            className={cn(
              "relative rounded-md border px-3 py-2 hover:bg-pink-soft has-checked:bg-pink-soft has-checked:shadow-[3px_3px_0_0_#000] has-focus-visible:outline-2",
              option.stock === 0 && "border-dashed text-muted-foreground",
            )}
          >
            <input
              type="radio"
              name="variant"
              value={option.id}
              checked={option === chosen}
              onChange={() => onChoose(option.id)}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
            />
            <span className="block font-semibold wrap-anywhere">{option.name}</span>
            <span className="flex flex-wrap justify-between gap-x-2 text-sm">
              <span>{option.priceLabel}</span>{" "}
              <span className="text-muted-foreground">{option.stockLabel}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
