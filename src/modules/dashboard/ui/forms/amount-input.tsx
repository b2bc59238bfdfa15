import type { ComponentProps, ReactNode } from "react";
import { Input } from "@/components/ui/input";
import { toDecimalString } from "@/lib/money";
import { getPublicSettings } from "@/lib/public-settings";

/** A text field and not a number field, which would drop a comma or a currency sign in silence. */
export function AmountInput(props: ComponentProps<"input">): ReactNode {
  return (
    <div className="relative">
      <Input
        inputMode="decimal"
        autoComplete="off"
        placeholder={toDecimalString(0)}
        className="pr-12"
        {...props}
      />
      <span className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-sm text-muted-foreground">
        {getPublicSettings().currency}
      </span>
    </div>
  );
}
