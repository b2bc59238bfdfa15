import { ShoppingCart } from "lucide-react";
import type { ReactNode } from "react";

/** The inside of a navbar's cart control. The number has a box of its own, so that the icon stays where it is. */
export function CartCount({ count }: { count: number }): ReactNode {
  return (
    <>
      <ShoppingCart aria-hidden />
      <span key={count} className="w-7 text-center font-bold tabular-nums">
        {count > 999 ? "1k+" : count}
      </span>
    </>
  );
}
