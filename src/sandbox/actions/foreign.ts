import { CARDS } from "../cards";
import type { Change } from "../store/change";
import { newRecord, now, type Session } from "../store/records";
import { paySession } from "./sessions";

/** A payment that another application took on the same Stripe account. */
export function takeForeignPayment(change: Change, clientReference?: string): Session {
  const session: Session = {
    ...newRecord("session"),
    status: "open",
    amount: 4200,
    currency: change.sandbox.currency.toLowerCase(),
    items: [{ name: "Another application's product", unitAmount: 4200, quantity: 1 }],
    clientReference,
    successUrl: "https://example.com/thanks",
    expiresAt: now() + 3600,
    metadata: {},
    paymentMetadata: {},
  };
  return paySession(change, session, CARDS.success);
}
