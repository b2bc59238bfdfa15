import { CartBadge } from "./cart-badge";
import { CartButton } from "./cart-button";
import { CartQuantity } from "./cart-quantity";
import { CheckoutButton } from "./checkout-button";

/** Loaded as one, because separate chunks would each carry the store. */
export const CONTROLS = { CartBadge, CartButton, CartQuantity, CheckoutButton } as const;
