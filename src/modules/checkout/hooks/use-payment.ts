import { useEffect, useRef, useState } from "react";
import { type Failure, postJson, UNREACHABLE } from "../post-json";
import type { PaymentRequest } from "../server/payment-input";
import { plantSeed } from "../store/browser-cookies";
import { connectCart } from "../store/connection";
import { browserCart } from "../store/use-cart-store";

export type Payment = {
  isPending: boolean;
  failure: Failure | undefined;
  pay(order: Omit<PaymentRequest, "idempotencyKey" | "epoch" | "accountId">): Promise<void>;
};

export function usePayment(onRefused: () => void): Payment {
  const [isPending, setPending] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const attempt = useRef<{ order: string; key: string }>(undefined);

  // Back from the payment page, the browser may show this page as it was left.
  useEffect(() => {
    function reset({ persisted }: PageTransitionEvent): void {
      if (!persisted) return;
      attempt.current = undefined;
      setPending(false);
    }
    window.addEventListener("pageshow", reset);
    return () => window.removeEventListener("pageshow", reset);
  }, []);

  const pay: Payment["pay"] = async (order) => {
    if (isPending) return;
    setPending(true);
    setFailure(undefined);

    // After an answer that was lost, the same key brings the same order.
    if (attempt.current?.order !== JSON.stringify(order)) {
      attempt.current = {
        order: JSON.stringify(order),
        key: crypto.getRandomValues(new Uint32Array(4)).join("-"),
      };
    }
    const { epoch, accountId } = browserCart.getState();
    const request = { ...order, epoch, accountId, idempotencyKey: attempt.current.key };
    plantSeed();
    const result = await postJson<{ url: string }>("/api/cart/checkout", request);
    if (result.ok) return location.assign(result.value.url);
    if (result.failure.receiptUrl) return location.assign(result.failure.receiptUrl);

    setPending(false);
    setFailure(result.failure);
    if (result.failure.code === UNREACHABLE.code) return;
    attempt.current = undefined;
    void connectCart().sync();
    onRefused();
  };

  return { isPending, failure, pay };
}
