import type { RemoteProduct } from "../remote/answers";
import type { RemoteCart } from "../remote/create-cart";
import type { FunroadError } from "../remote/error";
import { addLine, linesMatching } from "../store/edits";
import type { LineId } from "../store/line";
import { element, reportFailure } from "./dom";
import { refusalOf } from "./refusal";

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
  const problem = element("p", { role: "alert", className: "problem" });
  button.part.add("button");
  root.replaceChildren(control);
  let isMounted = true;
  let unsubscribe: (() => void) | undefined;

  function add(line: LineId, count: number): void {
    const refusal = refusalOf(addLine(cart.getState().tenantCarts, line, count, Date.now()));
    if (refusal) {
      problem.textContent = refusal.message;
      control.append(problem);
      reportFailure(control, refusal);
    } else {
      cart.addProduct(line.shop, line.productId, { ...line, quantity: count });
    }
  }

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
      button.onclick = () =>
        isInCart
          ? cart.removeProduct(line.shop, line.productId, line)
          : add(line, product.kind === "physical" ? quantity : 1);
      problem.remove();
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
