import { transaction } from "@/lib/db/transaction";
import { checkBooks } from "./check-books";
import { selectWaiting } from "./check-waiting";
import { type Books, type Movements, readBooks, readStripe } from "./movements";

/** Amounts in the sentences are in minor units. `waiting` is work under way, and no fault. */
export type AuditReport = { orders: number; differences: string[]; waiting: string[] };

function compare(books: Books, stripe: Movements): string[] {
  return [...new Set([...books.movements.keys(), ...stripe.keys()])]
    .filter((id) => books.movements.get(id) !== stripe.get(id) && !books.underWay.has(id))
    .map(
      (id) =>
        `${id}: Stripe has ${stripe.get(id) ?? "nothing"}; the books have ${books.movements.get(id) ?? "nothing"}.`,
    );
}

/** Checks the books against each other, in one snapshot, and then against Stripe. It changes nothing. */
export async function audit(): Promise<AuditReport> {
  const { faults, waiting, books } = await transaction(async (tx) => {
    await tx.$client.query("set transaction isolation level repeatable read, read only");
    return { faults: await checkBooks(tx), waiting: await selectWaiting(tx), books: await readBooks(tx) };
  });

  const overdue = waiting
    .filter((item) => item.overdue)
    .map((item) => `${item.message} It is over an hour late.`);
  return {
    orders: books.orderIds.size,
    differences: [...faults, ...overdue, ...compare(books, await readStripe(books))],
    waiting: waiting.filter((item) => !item.overdue).map((item) => item.message),
  };
}
