import { merge, type TenantCarts } from "./carts";
import { linesMatching } from "./edits";
import { type CartLine, withQuantity } from "./line";

/**
 * Takes out what an order bought, given the lines as they were when its checkout began. Units added since then stay,
 * and so does a line that was removed and added again. What is left counts as newly added, so applying the same
 * order again, on any replica, changes nothing.
 */
export function removeBought(carts: TenantCarts, bought: CartLine[]): TenantCarts {
  const changes = bought.flatMap((paid) =>
    linesMatching(carts, paid)
      .filter((line) => line.added === paid.added)
      .map((line) => ({
        ...withQuantity(line, Math.max(0, line.quantity - paid.quantity)),
        added: line.added + 1,
      })),
  );
  return merge(carts, changes);
}
