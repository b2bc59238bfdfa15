import { newId } from "@/lib/ids";
import { CARDS, DELAY_SECONDS } from "../cards";
import { invalid } from "../errors";
import { sessionObject } from "../objects/session";
import type { Change } from "../store/change";
import { type Address, type Charge, newRecord, now, type Session } from "../store/records";
import { openDispute } from "./disputes";

export function expireSession(change: Change, session: Session): Session {
  if (session.status !== "open") {
    throw invalid(`Only an open Checkout Session can be expired. This one is ${session.status}.`);
  }
  const expired = change.save<Session>({ ...session, status: "expired", dueAt: undefined });
  change.emit("checkout.session.expired", sessionObject(expired, change.sandbox.origin));
  return expired;
}

/** Expires it first where its time has run out. */
export async function readSession(change: Change, id: string): Promise<Session> {
  const session = await change.read("session", id);
  return session.status === "open" && session.expiresAt <= now() ? expireSession(change, session) : session;
}

function chargeStatusOf(card: string): Charge["status"] {
  if (card === CARDS.declined || card === CARDS.insufficientFunds) return "failed";
  return card === CARDS.delayed ? "pending" : "succeeded";
}

/** A declined card leaves a failed charge behind, and the session open. */
export function paySession(change: Change, session: Session, card: string, address?: Address): Session {
  const status = chargeStatusOf(card);
  const intentId = session.payment?.intentId ?? `pi_${newId()}`;
  const charge = change.save<Charge>({
    ...newRecord("charge"),
    parent: session.transferGroup,
    status,
    intentId,
    card,
    amount: session.amount,
    currency: session.currency,
    refunded: 0,
    transferred: 0,
    metadata: session.paymentMetadata,
  });
  const payment = { intentId, chargeId: charge.id, status };
  if (status === "failed") return change.save({ ...session, payment });

  const dueAt = status === "pending" ? now() + DELAY_SECONDS : undefined;
  const complete = change.save<Session>({ ...session, status: "complete", payment, address, dueAt });
  change.emit("checkout.session.completed", sessionObject(complete, change.sandbox.origin));
  if (card === CARDS.disputed) openDispute(change, charge);
  return complete;
}

export async function finishDelayedPayment(
  change: Change,
  session: Session,
  status: "succeeded" | "failed",
): Promise<Session> {
  const { payment } = session;
  if (payment?.status !== "pending") throw invalid("This session has no payment that is still on its way.");

  change.save({ ...(await change.read("charge", payment.chargeId)), status });
  const finished = change.save({ ...session, payment: { ...payment, status }, dueAt: undefined });
  change.emit(`checkout.session.async_payment_${status}`, sessionObject(finished, change.sandbox.origin));
  return finished;
}
