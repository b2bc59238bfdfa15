import { db } from "@/lib/db/client";
import { enqueue } from "@/lib/jobs/queue";
import type { PaymentEvent } from "@/modules/payments/server/events";
import { refreshAccount } from "@/modules/payments/server/onboarding";
import { reconcileChargeJob } from "./reconcile-charge";
import { settleOrder } from "./settle-order";

/** An event only says where to look. When this throws, Stripe sends the event again. */
export async function handlePaymentEvent(event: PaymentEvent): Promise<void> {
  if (event.about === "session") await settleOrder(event.reference);
  if (event.about === "charge") await enqueue(db(), reconcileChargeJob, { chargeId: event.chargeId });
  if (event.about === "account") await refreshAccount(event.accountId);
}
