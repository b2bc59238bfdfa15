/**
 * Where a sale's money is. `buyer` is negative by what the buyer has paid; `fees` is the marketplace's; `owed` waits to
 * go to the seller, or when negative to come back; `paid_out` has reached the seller; `losses` is negative by what
 * disputes took beyond the sale.
 */
export const LEDGER_ACCOUNTS = ["buyer", "fees", "owed", "paid_out", "losses"] as const;

export const LEDGER_KINDS = [
  "sale",
  "payout",
  "reversal",
  "refund",
  "refund_failed",
  "dispute",
  "dispute_won",
] as const;

export type LedgerAccount = (typeof LEDGER_ACCOUNTS)[number];
export type LedgerKind = (typeof LEDGER_KINDS)[number];
export type Balances = Record<LedgerAccount, number>;
