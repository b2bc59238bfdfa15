import { AppError, isAppError } from "@/lib/errors";

/** Stripe understood the call and said no: nothing happened. To try afresh, use a new key. */
export function refusal(reason: string, stripeCode: string | undefined): AppError {
  return new AppError(502, "payment_refused", `The payment service refused this: ${reason}`, { stripeCode });
}

/** No usable answer came, so the call may or may not have taken effect. Repeat it with the same key. */
export function outcomeUnknown(cause: unknown): AppError {
  const message = "The payment service is not answering. Please try again in a moment.";
  return Object.assign(new AppError(503, "payments_unavailable", message), { cause });
}

export function isRefusal(error: unknown): error is AppError & { code: "payment_refused" } {
  return isAppError(error) && error.code === "payment_refused";
}

export function isOutcomeUnknown(error: unknown): error is AppError & { code: "payments_unavailable" } {
  return isAppError(error) && error.code === "payments_unavailable";
}
