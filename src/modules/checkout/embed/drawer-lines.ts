import { MAX_LINE_QUANTITY } from "@/lib/limits";
import type { RemoteQuote, RemoteQuoteLine } from "../remote/answers";
import type { RemoteCart } from "../remote/create-cart";
import { type CartLine, lineKey } from "../store/line";
import { element } from "./dom";

export type DrawerView = {
  cart: RemoteCart;
  /** The last quote. It may be a step behind the lines. */
  quote: RemoteQuote | undefined;
  changeQuantity(line: CartLine, quantity: number): void;
  remove(lines: CartLine[], what: string): void;
  payButton(shop: string, total: number, shopName: string): HTMLElement | false;
};

// Controls carry a `name`, by which focus finds them again after a render.

function stepper(
  { changeQuantity, remove }: DrawerView,
  line: CartLine,
  label: string,
  stock: number | null,
): HTMLElement {
  const key = lineKey(line);
  const set = (quantity: number): void =>
    quantity > 0 ? changeQuantity(line, quantity) : remove([line], label);
  const field = element("input", {
    name: `quantity ${key}`,
    ariaLabel: `Quantity of ${label}`,
    inputMode: "numeric",
    value: String(line.quantity),
  });
  field.onchange = () => {
    const typed = field.value.trim();
    field.value = String(line.quantity);
    if (/^\d+$/.test(typed)) set(Number(typed));
  };
  const step = (sign: string, verb: string, by: number, disabled: boolean): HTMLElement =>
    element(
      "button",
      {
        name: verb + key,
        ariaLabel: `${verb} quantity of ${label}`,
        disabled,
        onclick: () => set(line.quantity + by),
      },
      sign,
    );

  return element(
    "div",
    { className: "stepper" },
    step("−", "Decrease", -1, false),
    field,
    step("+", "Increase", 1, line.quantity >= (stock ?? MAX_LINE_QUANTITY)),
  );
}

function lineRow(view: DrawerView, line: CartLine): HTMLElement {
  const { cart, quote } = view;
  const isSame = (other: RemoteQuoteLine): boolean =>
    other.productId === line.productId && (!line.variantId || other.variantId === line.variantId);
  const quoted = quote?.lines.find(isSame);
  const label = [quoted?.name ?? "Item", quoted?.variantName].filter(Boolean).join(", ");
  const price = quote && quoted && !quoted.problem && cart.formatPrice(quoted.total, quote.currency);
  const removal = {
    name: `remove ${lineKey(line)}`,
    className: "quiet remove",
    ariaLabel: `Remove ${label}`,
  };

  return element(
    "li",
    {},
    quoted?.image
      ? element("img", { className: "picture", src: quoted.image.thumbnailUrl, alt: "" })
      : element("span", { className: "picture" }),
    element(
      "div",
      {},
      element("p", { className: "row" }, element("span", {}, label), element("strong", {}, price)),
      quoted?.problem && element("p", { className: "problem" }, quoted.problem.message),
      element(
        "div",
        { className: "row" },
        quoted?.kind === "physical" ? stepper(view, line, label, quoted.stock) : element("span"),
        element("button", { ...removal, onclick: () => view.remove([line], label) }, "Remove"),
      ),
    ),
  );
}

export function amountRow(label: string, amount: string): HTMLElement {
  return element("p", { className: "row" }, label, element("strong", {}, amount));
}

export function shopSection(view: DrawerView, shop: string): HTMLElement {
  const { cart, quote } = view;
  const lines = cart.getLines(shop);
  const quoted = quote?.shops.find((other) => other.shop === shop);
  const name = quoted?.shopName ?? shop;
  const amount = (label: string, value: number): HTMLElement | undefined =>
    quote && amountRow(label, cart.formatPrice(value, quote.currency));
  const clear = {
    name: `clear ${shop}`,
    className: "quiet",
    ariaLabel: `Clear ${name}`,
    onclick: () => view.remove(lines, `the cart at ${name}`),
  };

  return element(
    "section",
    {},
    element("div", { className: "row" }, element("h3", {}, name), element("button", clear, "Clear")),
    element("ul", {}, ...lines.map((line) => lineRow(view, line))),
    quoted && quoted.shipping > 0 && amount("Shipping", quoted.shipping),
    quoted && amount(quoted.discountCode ? `Subtotal with ${quoted.discountCode}` : "Subtotal", quoted.total),
    quoted?.lines.some((line) => !line.problem) && view.payButton(shop, quoted.total, name),
  );
}
