import type { RemoteQuote } from "../remote/answers";
import type { RemoteCart } from "../remote/create-cart";
import type { FunroadError } from "../remote/error";
import { setQuantity } from "../store/edits";
import type { CartLine } from "../store/line";
import { element, icon, reportFailure } from "./dom";
import { amountRow, type DrawerView, shopSection } from "./drawer-lines";
import { keepingFocus } from "./focus";
import { refusalOf } from "./refusal";

const CLOSE_ICON: string = "M6 6l12 12M18 6L6 18";

/** Opens all carts in a modal dialog, which holds the focus and gives it back. Returns a way to close it. */
export function openDrawer(root: ShadowRoot, cart: RemoteCart, onClose?: () => void): () => void {
  let quote: RemoteQuote | undefined;
  let isCurrent = false;
  let isPaying = false;
  let latestRequest = 0;

  const closeButton = element(
    "button",
    { ariaLabel: "Close", onclick: () => dialog.close() },
    icon(CLOSE_ICON),
  );
  const notice = element("p", { role: "status", className: "notice row" });
  const shops = element("div", { className: "shops" });
  const email = element("input", { type: "email", autocomplete: "email" });
  const code = element("input", { ariaLabel: "Discount code", onchange: requote });
  const total = element("div");
  const problem = element("p", { role: "alert", className: "problem" });
  const payAll = element("button", { className: "accent" });
  const form = element(
    "form",
    {},
    element("details", {}, element("summary", {}, "Have a discount code?"), element("label", {}, code)),
    total,
    element("label", {}, "Email", email),
    problem,
    payAll,
  );
  const header = element("header", { className: "row" }, element("h2", {}, "Your carts"), closeButton);
  const dialog = element("dialog", { ariaLabel: "Your carts" }, header, notice, shops, form);

  function fail(error: FunroadError): void {
    problem.replaceChildren(error.message);
    if (!isCurrent)
      problem.append(
        " ",
        element("button", { type: "button", className: "quiet", onclick: requote }, "Try again"),
      );
    reportFailure(dialog, error);
  }

  function changeQuantity(line: CartLine, quantity: number): void {
    const refusal = refusalOf(setQuantity(cart.getState().tenantCarts, line, quantity, Date.now()));
    if (refusal) fail(refusal);
    else cart.updateQuantity(line.shop, line.productId, quantity, line);
  }

  function remove(lines: CartLine[], what: string): void {
    for (const line of lines) cart.removeProduct(line.shop, line.productId, line);
    function undo(): void {
      cart.getState().restoreLines(lines);
      notice.replaceChildren();
      closeButton.focus();
    }
    notice.replaceChildren(
      `Removed ${what}.`,
      element("button", { className: "quiet", onclick: undo }, "Undo"),
    );
  }

  async function pay(shop: string | undefined, expectedTotal: number): Promise<void> {
    if (isPaying || !isCurrent || !email.reportValidity()) return;
    isPaying = true;
    const discountCodes = quote?.shops.flatMap(
      (quoted) => ((!shop || quoted.shop === shop) && quoted.discountCode) || [],
    );
    await cart.checkout(shop, { email: email.value, expectedTotal, discountCodes }).catch(async (error) => {
      await requote();
      fail(error);
    });
    isPaying = false;
  }

  function render(): void {
    const slugs = [...new Set(cart.getLines().map((line) => line.shop))];
    const price = (amount: number): string => (quote ? cart.formatPrice(amount, quote.currency) : "");
    const view: DrawerView = {
      cart,
      quote,
      changeQuantity,
      remove,
      payButton: (shop, amount, name) =>
        slugs.length > 1 &&
        element(
          "button",
          { name: `pay ${shop}`, onclick: () => pay(shop, amount) },
          `Only ${name}: ${price(amount)}`,
        ),
    };
    const sections = slugs.map((shop) => shopSection(view, shop));
    keepingFocus(shops, closeButton, () =>
      shops.replaceChildren(...(slugs.length > 0 ? sections : [element("p", {}, "Your carts are empty.")])),
    );

    form.hidden = slugs.length === 0;
    total.replaceChildren(amountRow("Total", price(quote?.total ?? 0)));
    payAll.disabled = !isCurrent || !quote?.lines.some((line) => !line.problem);
    payAll.textContent =
      quote?.total === 0 && !payAll.disabled ? "Get for free" : `Pay ${price(quote?.total ?? 0)}`;
  }

  async function requote(): Promise<void> {
    const request = ++latestRequest;
    isCurrent = false;
    render();
    const discountCodes = code.value.split(/[\s,]+/).filter(Boolean);
    const answer = await cart
      .quote(undefined, { discountCodes })
      .catch((error) => void (request === latestRequest && fail(error)));
    if (!answer || request !== latestRequest) return;
    quote = answer;
    isCurrent = true;
    problem.textContent = quote.problems.find((other) => !other.productId)?.message ?? "";
    render();
  }

  const unsubscribe = cart.subscribe(
    (state, previous) => state.tenantCarts !== previous.tenantCarts && requote(),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    void pay(undefined, quote?.total ?? 0);
  };
  dialog.onclick = ({ target }) => void (target === dialog && dialog.close());
  dialog.onclose = () => {
    unsubscribe();
    dialog.remove();
    onClose?.();
  };

  root.append(dialog);
  void requote();
  dialog.showModal();
  return () => dialog.close();
}
