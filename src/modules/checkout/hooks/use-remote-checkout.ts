import { useCallback, useEffect, useState } from "react";
import { payableLines } from "../quote";
import type { RemoteQuote } from "../remote/answers";
import { type CheckoutRequest, postCheckout } from "../remote/begin-checkout";
import { type Call, callerOf } from "../remote/call";
import type { FunroadError } from "../remote/error";

export type RemoteCheckoutState = {
  /** Null when the address holds no cart. */
  request: CheckoutRequest | null | undefined;
  quote: RemoteQuote | undefined;
  failure: string | undefined;
  isPaying: boolean;
  requote(): Promise<void>;
  pay(email: string, shippingAddress: object | undefined): Promise<void>;
};

function call(): Call {
  return callerOf(location.origin);
}

/** Only its shape is looked at here. The API checks every member. */
function requestInAddress(): CheckoutRequest | null {
  try {
    const request = JSON.parse(decodeURIComponent(location.hash.slice(1)));
    return Array.isArray(request.lines) ? request : null;
  } catch {
    return null;
  }
}

/** The checkout that a cart on another site handed over in this page's fragment. */
export function useRemoteCheckout(): RemoteCheckoutState {
  const [request, setRequest] = useState<CheckoutRequest | null>();
  const [quote, setQuote] = useState<RemoteQuote>();
  const [failure, setFailure] = useState<string>();
  const [isPaying, setPaying] = useState(false);

  const requote = useCallback(async (): Promise<void> => {
    const handed = requestInAddress();
    setRequest(handed);
    setFailure(undefined);
    if (handed)
      await call()<RemoteQuote>("quotes", "lines", handed).then(setQuote, (error: FunroadError) =>
        setFailure(error.message),
      );
  }, []);

  useEffect(() => void requote(), [requote]);

  async function pay(email: string, shippingAddress: object | undefined): Promise<void> {
    if (!request || !quote || isPaying) return;
    setPaying(true);
    const discountCodes = quote.shops.flatMap((shop) => shop.discountCode ?? []);
    const order = {
      ...request,
      email,
      shippingAddress,
      discountCodes,
      lines: payableLines(quote),
      expectedTotal: quote.total,
    };
    await postCheckout(call(), order).then(
      ({ url }) => location.assign(url),
      (error: FunroadError) => requote().then(() => setFailure(error.message)),
    );
    setPaying(false);
  }

  return { request, quote, failure, isPaying, requote, pay };
}
