"use client";

import { useEffect } from "react";
import { refreshCart } from "../store/connection";

/** For a receipt, so that bought lines leave the cart at once. Give it the order's status as its `key`. */
export function CartRefresh(): null {
  useEffect(refreshCart, []);
  return null;
}
