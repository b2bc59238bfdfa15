import type { CartStore } from "../store/cart-store";
import { linesMatching } from "../store/edits";
import type { CartLine } from "../store/line";
import type { CartStorage } from "../store/storage";
import type { CartOrder } from "./answers";
import type { Call } from "./call";

/** The lines as they were when a checkout began. `after` is the newest order that the cart had by then. */
type Attempt = { after: string; lines: CartLine[] };
type Log = { cartId: string; attempts: Attempt[] };

export type Attempts = {
  /** Notes that a checkout begins, and returns the secret that the marketplace knows this cart by. */
  begin(lines: () => CartLine[]): Promise<string>;
  /** That secret, once there is one. With it, the cart's own open checkout does not count against its stock. */
  cartId(): Promise<string | undefined>;
  /** Takes out of the cart what has been paid for. */
  refresh(): Promise<void>;
};

const REMEMBERED: number = 5;

/** Another site gets no cookie and no webhook, so it learns what was bought by asking about its own checkouts. */
export function trackAttempts(
  store: CartStore,
  call: Call,
  storage: CartStorage | undefined,
  key: string,
): Attempts {
  let log: Log | undefined;

  async function read(): Promise<void> {
    try {
      const stored: Log = JSON.parse((await storage?.getItem(key)) ?? "");
      if (stored.cartId.length > 19 && stored.attempts.every(({ lines }) => lines.every(Boolean)))
        log = stored;
    } catch {
      // Nothing readable is stored, so what is in memory stands.
    }
  }

  async function removePaid({ cartId, attempts }: Log): Promise<string> {
    const { items } = await call<{ items: CartOrder[] }>("orders/lookup", "items", { cartId });
    for (const order of items.filter((order) => order.status === "paid")) {
      const lines = attempts.findLast((attempt) => attempt.after < order.id)?.lines ?? [];
      const wasBought = ({ productId, variantId }: CartLine): boolean =>
        order.lines.some(
          (line) => line.productId === productId && (!variantId || line.variantId === variantId),
        );
      store.getState().removeBought(lines.filter(wasBought));
    }
    return items[0]?.id ?? "";
  }

  function isStillInCart(line: CartLine): boolean {
    return linesMatching(store.getState().tenantCarts, line).some(({ added }) => added === line.added);
  }

  return {
    async begin(lines): Promise<string> {
      await read();
      const after = log ? await removePaid(log) : "";
      log = {
        cartId: log?.cartId ?? crypto.getRandomValues(new BigUint64Array(3)).join("-"),
        attempts: [
          ...(log?.attempts ?? []).filter((attempt) => attempt.after < after),
          { after, lines: lines() },
        ].slice(-REMEMBERED),
      };
      try {
        await storage?.setItem(key, JSON.stringify(log));
      } catch {
        // Full or blocked storage must not stop a purchase.
      }
      return log.cartId;
    },

    cartId: () => read().then(() => log?.cartId),

    async refresh(): Promise<void> {
      await read();
      if (log?.attempts.some(({ lines }) => lines.some(isStillInCart))) await removePaid(log);
    },
  };
}
