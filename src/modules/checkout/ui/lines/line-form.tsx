import type { ReactNode } from "react";
import type { LineId } from "@/modules/checkout/store/line";

export type LineAction = (form: FormData) => Promise<void>;
type Props = { line: LineId; action: LineAction | undefined; children: ReactNode };

/** Lets a line's controls work before any script has run. Afterwards they change the store and send no form. */
export function LineForm({ line, action, children }: Props): ReactNode {
  if (!action) return children;

  return (
    <form action={action} className="flex">
      <input type="hidden" name="shop" value={line.shop} />
      <input type="hidden" name="productId" value={line.productId} />
      {line.variantId && <input type="hidden" name="variantId" value={line.variantId} />}
      {/* Enter presses a form's first button, which would otherwise be the one that decreases. */}
      <button type="submit" hidden />
      {children}
    </form>
  );
}
