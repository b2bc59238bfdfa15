"use client";

import { Minus, Plus } from "lucide-react";
import { type ReactNode, useEffectEvent, useRef, useState } from "react";
import { toast } from "@/components/ui/toast";
import { MAX_LINE_QUANTITY } from "@/lib/limits";
import { useEarlyInput } from "@/lib/use-early-input";
import { cn } from "@/lib/utils";
import { STEPPER_WIDTH } from "./button-widths";

type Props = {
  value: number;
  onChange: (quantity: number) => void;
  /** 0 in a cart, where it removes the line. */
  min?: number;
  /** The stock, where it is counted. */
  max?: number | null;
  /** Tells several steppers apart for screen readers. */
  productName?: string;
  className?: string;
};

const STEP_CLASSES: string = "grid h-full w-10 place-items-center hover:bg-muted aria-disabled:opacity-30";

/** Inside a form it also works before any script has run: the form gets `quantity` and `step`. */
export function QuantityStepper({ value, onChange, min = 1, max, productName, className }: Props): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const input = useRef<HTMLInputElement>(null);
  const commitLatest = useEffectEvent(commit);
  useEarlyInput(input, (box) => {
    if (box.value === box.defaultValue) return;
    setTyped(box.value);
    // Its blur has passed. One task later the browser's store has taken over from the page's.
    if (!box.matches(":focus")) setTimeout(commitLatest);
  });
  const limit = Math.min(max ?? MAX_LINE_QUANTITY, MAX_LINE_QUANTITY);
  const suffix = productName ? ` of ${productName}` : "";

  function change(wanted: number): void {
    if (wanted > limit && wanted > value) {
      toast(limit === max ? `Only ${limit} in stock.` : `A cart holds at most ${limit} of one item.`);
      if (limit === max && value < limit) onChange(limit);
    } else if (Math.max(min, wanted) !== value) onChange(Math.max(min, wanted));
  }

  function commit(): void {
    const text = typed?.normalize("NFKC").trim();
    setTyped(null);
    if (!text) return;
    if (/^-?\d+$/.test(text)) change(Number(text));
    else toast("Enter the quantity as a whole number.");
  }

  function stepButton(step: number, label: string, isAtEnd: boolean, icon: ReactNode): ReactNode {
    return (
      <button
        type="submit"
        name="step"
        value={step}
        aria-label={`${label} quantity${suffix}`}
        aria-disabled={isAtEnd}
        className={cn(STEP_CLASSES, step < 0 ? "rounded-l-md" : "rounded-r-md")}
        onClick={(event) => {
          event.preventDefault();
          change(value + step);
        }}
      >
        {icon}
      </button>
    );
  }

  return (
    <div
      className={cn(
        "inline-flex h-11 shrink-0 items-center rounded-md border bg-white",
        STEPPER_WIDTH,
        className,
      )}
    >
      {stepButton(-1, "Decrease", value <= min, <Minus aria-hidden className="size-4" />)}
      <input
        ref={input}
        name="quantity"
        inputMode="numeric"
        autoComplete="off"
        aria-label={`Quantity${suffix}`}
        className="h-full w-11 text-center font-medium tabular-nums"
        value={typed ?? value}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          commit();
        }}
      />
      {stepButton(1, "Increase", value >= limit, <Plus aria-hidden className="size-4" />)}
    </div>
  );
}
