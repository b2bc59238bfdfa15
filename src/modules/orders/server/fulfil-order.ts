import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import { enqueue } from "@/lib/jobs/queue";
import { sendMail } from "@/lib/mail/send";
import { sellReservedStock } from "@/modules/products/server/stock";
import type { ShippingAddress } from "../order";
import { type OrderContents, unitsFromStock } from "./contents";
import { postEntries } from "./ledger";
import { receiptMail, saleMail } from "./mails";
import { paySellerJob } from "./pay-seller";

/** For sample data, whose sales lie in the past and announce themselves to nobody. */
export type FulfilOptions = { paidAt?: Date; mail?: boolean };

type Payment = FulfilOptions & { chargeId?: string; shippingAddress?: ShippingAddress | null };

const markPaid: Statement<{ id: string }> = prepared(`
  with paid as (
    update orders set status = 'paid', charge_id = $2,
      paid_at = coalesce($4, now()), created_at = least(created_at, $4),
      shipping_address = case when email <> '' then coalesce($3, shipping_address) end
    where id = $1 and status = 'pending'
    returning paid_at
  )
  update sales set paid_at = paid.paid_at from paid where order_id = $1 returning id`);

/** Of any number of callers, one finds the order pending; the rest wait for its row and then do nothing. */
export async function fulfilOrder(
  tx: Transaction,
  order: OrderContents,
  payment: Payment = {},
): Promise<void> {
  const { chargeId, shippingAddress, paidAt, mail = true } = payment;
  const paid = await markPaid(tx, [order.id, chargeId, shippingAddress, paidAt]);
  if (paid.length === 0) return;

  await postEntries(
    tx,
    order.sales.map(({ id, total, fee, payout }) => ({
      saleId: id,
      kind: "sale",
      reference: "",
      amounts: { buyer: -total, fees: fee, owed: payout },
    })),
  );
  await enqueue(
    tx,
    paySellerJob,
    order.sales.map((sale) => ({ saleId: sale.id })),
  );
  if (mail)
    await sendMail(tx, [...receiptMail(order), ...order.sales.flatMap((sale) => saleMail(order, sale))]);

  // Last, because other buyers wait for these rows until the commit.
  await sellReservedStock(tx, unitsFromStock(order.sales));
}
