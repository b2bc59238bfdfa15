"use client";

import { type ReactNode, useLayoutEffect, useState } from "react";
import { changeCartAction } from "../actions";
import { CartContext } from "../hooks/use-cart-selector";
import { createCartStore } from "../store/cart-store";
import { sendEditsThrough } from "../store/connection";
import type { CartCopy } from "../store/copy";
import type { Transport } from "../store/server-sync";
import { browserCart } from "../store/use-cart-store";

type Props = {
  /** The server's copy, as it was for this request. */
  copy: CartCopy;
  /** Keeps the copy apart from the buyer's cart. */
  isDetached?: boolean;
  children: ReactNode;
};

const throughAction: Transport = async (request) => {
  const result = await changeCartAction(request);
  if (result.ok) return result.value;
  if (result.code === "invalid_input") return { refused: `Your last change was undone. ${result.message}` };
  throw new Error(result.message);
};

/** Makes a store for this request alone. Once the page is live, the browser's store merges it and takes over. */
export function CartProvider({ copy, isDetached, children }: Props): ReactNode {
  const [store, setStore] = useState(() => createCartStore({ initial: copy }));

  useLayoutEffect(() => {
    if (isDetached) return;
    browserCart.getState().receive(copy);
    setStore(browserCart);
    return sendEditsThrough(throughAction);
  }, [copy, isDetached]);

  return <CartContext value={store}>{children}</CartContext>;
}
