import { newId } from "@/lib/ids";

export type Metadata = Record<string, string>;

export type Address = {
  name: string;
  line1: string;
  line2: string;
  city: string;
  state: string;
  postalCode: string;
  country: string;
};

/** Times are in seconds since 1970, as at Stripe. */
type Stored = {
  id: string;
  created: number;
  /** How often it has been written. */
  version: number;
  /** What a list can be narrowed by: a transfer group, or a charge. */
  parent?: string;
  /** When it changes by itself. */
  dueAt?: number;
};

export type Session = Stored & {
  kind: "session";
  status: "open" | "complete" | "expired";
  amount: number;
  currency: string;
  items: { name: string; description?: string; unitAmount: number; quantity: number }[];
  email?: string;
  clientReference?: string;
  successUrl: string;
  cancelUrl?: string;
  expiresAt: number;
  metadata: Metadata;
  paymentMetadata: Metadata;
  transferGroup?: string;
  countries?: string[];
  address?: Address;
  /** The latest try at paying. */
  payment?: { intentId: string; chargeId: string; status: Charge["status"] };
};

export type Charge = Stored & {
  kind: "charge";
  status: "succeeded" | "pending" | "failed";
  intentId: string;
  card: string;
  amount: number;
  currency: string;
  refunded: number;
  transferred: number;
  dispute?: Dispute["status"];
  metadata: Metadata;
};

export type Reversal = { id: string; created: number; amount: number; metadata: Metadata };

export type Transfer = Stored & {
  kind: "transfer";
  amount: number;
  currency: string;
  accountId: string;
  chargeId?: string;
  metadata: Metadata;
  /** Newest first. */
  reversals: Reversal[];
};

export type Refund = Stored & {
  kind: "refund";
  parent: string;
  status: "pending" | "requires_action" | "succeeded" | "failed" | "canceled";
  intentId: string;
  amount: number;
  currency: string;
  metadata: Metadata;
};

export type Dispute = Stored & {
  kind: "dispute";
  parent: string;
  status: "needs_response" | "won" | "lost";
  intentId: string;
  amount: number;
  currency: string;
};

export type Account = Stored & {
  kind: "account";
  cardPaymentsRequested: boolean;
  transfersRequested: boolean;
  detailsSubmitted: boolean;
  ready: boolean;
  disconnected?: boolean;
  metadata: Metadata;
};

export type AccountLink = Stored & {
  kind: "link";
  status: "new" | "opened" | "used";
  accountId: string;
  returnUrl: string;
  refreshUrl: string;
  expiresAt: number;
};

export type AnyRecord = Session | Charge | Transfer | Refund | Dispute | Account | AccountLink;
export type Kind = AnyRecord["kind"];
export type RecordOf<K extends Kind> = Extract<AnyRecord, { kind: K }>;

export const PREFIXES: Record<Kind, string> = {
  session: "cs_test_",
  charge: "ch_",
  transfer: "tr_",
  refund: "re_",
  dispute: "du_",
  account: "acct_",
  link: "link_",
};

export function now(): number {
  return Math.floor(Date.now() / 1000);
}

/** The random end matters where the ID is also the address of a page. */
export function newRecord<K extends Kind>(kind: K): Stored & { kind: K } {
  return { kind, id: PREFIXES[kind] + newId() + crypto.randomUUID().slice(-12), created: now(), version: 0 };
}
