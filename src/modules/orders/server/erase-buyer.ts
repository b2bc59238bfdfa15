import { sql } from "drizzle-orm";
import type { Transaction } from "@/lib/db/transaction";
import { orders } from "../schema";
import { type Buyer, ownedBy } from "./ownership";

/** Call it before the account is deleted. Sales and the ledger keep their amounts; old receipt links stop working. */
export async function eraseBuyer(tx: Transaction, buyer: Buyer): Promise<void> {
  await tx
    .update(orders)
    .set({
      email: "",
      userId: null,
      token: sql`gen_random_uuid()`,
      shippingAddress: null,
      returnUrl: null,
      cancelUrl: null,
      cartId: null,
      idempotencyKey: null,
      requestHash: null,
    })
    .where(ownedBy(buyer));
}
