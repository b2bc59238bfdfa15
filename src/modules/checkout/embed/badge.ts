import type { RemoteCart } from "../remote/create-cart";
import { countItems } from "../store/carts";
import { itemCount } from "../ui/item-count";
import { element, icon } from "./dom";
import { openDrawer } from "./drawer";

const CART_ICON: string = "M2 3h3l2.6 12h11L21 7H6M9 20h.01M18 20h.01";

/**
 * Shows the count of all carts as a button in `root`. Returns a way to stop. A click opens the drawer at once, so that
 * the next key reaches it, unless `hostClick` gives a handler that takes the click.
 */
export function mountBadge(
  root: ShadowRoot,
  cart: RemoteCart,
  hostClick?: () => (() => void) | undefined,
): () => void {
  let closeDrawer: (() => void) | undefined;
  function onClick(): void {
    const handler = hostClick?.();
    if (handler) handler();
    else closeDrawer = openDrawer(root, cart);
  }

  const count = element("span");
  const status = element("span", { role: "status", className: "unseen" });
  const button = element(
    "button",
    { type: "button", ariaHasPopup: "dialog", onclick: onClick },
    icon(CART_ICON),
    count,
  );
  button.part.add("button");
  const control = element("div", { className: "control" }, button, status);
  root.prepend(control);

  function render(): void {
    const items = countItems(cart.getLines());
    if (count.textContent && count.textContent !== String(items))
      status.textContent = `${itemCount(items)} in your carts`;
    count.textContent = String(items);
    button.ariaLabel = `All carts, ${itemCount(items)}`;
  }
  render();

  const unsubscribe = cart.subscribe(render);
  return () => {
    closeDrawer?.();
    unsubscribe();
    control.remove();
  };
}
