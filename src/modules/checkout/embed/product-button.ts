import type { RemoteProduct } from "../remote/answers";
import type { RemoteCart } from "../remote/create-cart";
import type { FunroadError } from "../remote/error";
import { linesMatching } from "../store/edits";
import { element, reportFailure } from "./dom";

export type ButtonOptions = { productId: string; variantId: string | null; quantity: number };

/** Shows one product's "Add to cart" in `root`, with a choice of variant where it has several. Returns a way to stop. */
export function mountProductButton(
  root: ShadowRoot,
  cart: RemoteCart,
  { productId, variantId, quantity }: ButtonOptions,
): () => void {
  const button = element(
    "button",
    { type: "button", className: "toggle accent", disabled: true },
    "Add to cart",
  );
  const control = element("div", { className: "control" }, button);
  button.part.add("button");
  root.replaceChildren(control);
  let isMounted = true;
  let unsubscribe: (() => void) | undefined;

  function offer(product: RemoteProduct): void {
    const variants = product.variants.filter((variant) => !variantId || variant.id === variantId);
    const options = variants.map(
      ({ id, name, price }) => new Option(`${name}, ${cart.formatPrice(price, product.currency)}`, id),
    );
    const choice = element("select", { ariaLabel: `${product.name}: variant`, onchange: render }, ...options);
    choice.selectedIndex = Math.max(
      0,
      variants.findIndex((variant) => variant.stock !== 0),
    );
    choice.part.add("select");
    if (variants.length > 1) control.prepend(choice);

    function render(): void {
      const variant = variants[choice.selectedIndex];
      const line = { shop: product.shop, productId: product.id, variantId: variant?.id };
      const isInCart = Boolean(variant) && linesMatching(cart.getState().tenantCarts, line).length > 0;
      const obstacle = variant ? !isInCart && variant.stock === 0 && "Sold out" : "Not available";

      button.textContent = obstacle || (isInCart ? "Remove from cart" : "Add to cart");
      button.disabled = Boolean(obstacle);
      button.classList.toggle("accent", !isInCart);
      button.onclick = () => {
        if (isInCart) cart.removeProduct(line.shop, line.productId, line);
        else
          cart.addProduct(line.shop, line.productId, {
            ...line,
            quantity: product.kind === "physical" ? quantity : 1,
          });
      };
    }
    render();
    unsubscribe = cart.subscribe(render);
  }

  function explain(error: FunroadError): void {
    const isGone = error.code === "not_found" || !productId;
    button.textContent = isGone ? "Not available" : "Shop unavailable. Try again";
    button.disabled = isGone;
    button.classList.remove("accent");
    button.onclick = load;
    reportFailure(control, error);
  }

  function load(): void {
    button.onclick = null;
    cart.getProduct(productId).then(
      (product) => isMounted && offer(product),
      (error) => isMounted && explain(error),
    );
  }

  load();
  return () => {
    isMounted = false;
    unsubscribe?.();
  };
}
