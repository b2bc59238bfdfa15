import type Stripe from "stripe";
import type { Account } from "../store/records";

export function accountObject(account: Account): Stripe.Account {
  const due = account.ready ? [] : ["external_account"];
  return {
    id: account.id,
    object: "account",
    capabilities: account.transfersRequested ? { transfers: account.ready ? "active" : "inactive" } : {},
    charges_enabled: false,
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
