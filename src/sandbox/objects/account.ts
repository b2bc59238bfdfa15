import type Stripe from "stripe";
import type { Account } from "../store/records";

export function accountObject(account: Account): Stripe.Account {
  const due = account.ready ? [] : ["external_account"];
  const status = account.ready ? "active" : "inactive";
  return {
    id: account.id,
    object: "account",
    capabilities: {
      ...(account.cardPaymentsRequested && { card_payments: status }),
      ...(account.transfersRequested && { transfers: status }),
    },
    charges_enabled: account.ready && account.cardPaymentsRequested,
    created: account.created,
    details_submitted: account.detailsSubmitted,
    email: null,
    metadata: account.metadata,
    payouts_enabled: account.ready,
    requirements: {
      alternatives: [],
      current_deadline: null,
      currently_due: due,
      disabled_reason: account.ready ? null : "requirements.past_due",
      errors: [],
      eventually_due: due,
      past_due: due,
      pending_verification: [],
    },
    type: "none",
  };
}
