import type { RemoteCart } from "../remote/create-cart";
import { mountBadge } from "./badge";
import { styledRoot } from "./dom";
import { mountProductButton } from "./product-button";

type Mount = (host: HTMLElement) => () => void;

/** An element that mounts while it is in the page, and again when one of its attributes changes. */
function define(name: string, attributes: string[], mount: Mount): void {
  class Mounted extends HTMLElement {
    static observedAttributes: string[] = attributes;
    #unmount: (() => void) | undefined;

    connectedCallback(): void {
      this.#unmount?.();
      this.#unmount = mount(this);
    }

    disconnectedCallback(): void {
      this.#unmount?.();
      this.#unmount = undefined;
    }

    attributeChangedCallback(): void {
      if (this.#unmount) this.connectedCallback();
    }
  }
  if (!customElements.get(name)) customElements.define(name, Mounted);
}

export function defineElements(cart: RemoteCart): void {
  define("funroad-button", ["product", "variant", "quantity"], (host) =>
    mountProductButton(styledRoot(host), cart, {
      productId: host.getAttribute("product")?.trim() ?? "",
      variantId: host.getAttribute("variant"),
      quantity: Number(host.getAttribute("quantity") ?? 1),
    }));

  define("funroad-cart", [], (host) => mountBadge(styledRoot(host), cart));
}
