import { expect, test } from "bun:test";
import { renderToString } from "react-dom/server";
import { createCart } from "./create-cart";
import { CartProvider, useCart } from "./provider";

const url = "https://market.example";

function Count() {
  return <b>{useCart("shop").totalItems}</b>;
}

function linesOf(quantity: number) {
  const cart = createCart({ url });
  cart.addProduct("shop", "product", { quantity });
  return cart.getLines();
}

test("renders each provider's own initial cart on a server", () => {
  const providers = [2, 5].map((quantity) => (
    <CartProvider key={quantity} url={url} initialLines={linesOf(quantity)}>
      <Count />
    </CartProvider>
  ));
  expect(renderToString(providers)).toBe("<b>2</b><b>5</b>");
});

test("shows the loading element until storage is read, unless there is none", () => {
  const render = (storage?: false) =>
    renderToString(
      <CartProvider url={url} storage={storage} loading="Wait">
        <Count />
      </CartProvider>,
    );
  expect([render(), render(false)]).toEqual(["Wait", "<b>0</b>"]);
});

test("names the missing provider", () => {
  expect(() => renderToString(<Count />)).toThrow("<CartProvider>");
});
