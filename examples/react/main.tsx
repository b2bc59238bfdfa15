import type { Product, Quote } from "funroad-cart";
import { CartProvider, useCart, useCartClient, useCartStore } from "funroad-cart/react";
import { useEffect, useState } from "react";
import { createRoot } from "react-dom/client";

function Offer({ shop, productId }: { shop: string; productId: string }) {
  const client = useCartClient();
  const { isProductInCart, toggleProduct } = useCart(shop);
  const [product, setProduct] = useState<Product | null>();

  useEffect(() => {
    client.getProduct(productId).then(setProduct, () => setProduct(null));
  }, [client, productId]);

  if (!product) return <article>{product === null ? "This product is not available." : "Loading…"}</article>;
  return (
    <article>
      <h2>
        {product.name}, {client.formatPrice(product.price, product.currency)}
      </h2>
      <button type="button" onClick={() => toggleProduct(productId)}>
        {isProductInCart(productId) ? "Remove from cart" : "Add to cart"}
      </button>
    </article>
  );
}

function Checkout() {
  const client = useCartClient();
  const carts = useCartStore((state) => state.tenantCarts);
  const count = Object.values(carts).flatMap((cart) => cart.lines).length;
  const [quoted, setQuoted] = useState<{ carts: object; quote: Quote }>();
  const [failure, setFailure] = useState<Error>();

  useEffect(() => {
    client.quote().then((quote) => setQuoted({ carts, quote }), setFailure);
  }, [client, carts]);

  if (count === 0) return <p>Your cart is empty.</p>;
  const quote = quoted?.carts === carts ? quoted.quote : undefined;
  return (
    <p>
      <button type="button" onClick={() => client.checkout().catch(setFailure)}>
        Check out {count} {quote && `for ${client.formatPrice(quote.total, quote.currency)}`}
      </button>
      <span role="alert"> {failure?.message}</span>
    </p>
  );
}

createRoot(document.getElementById("app")!).render(
  <CartProvider url="MARKETPLACE_URL" loading={<p>Opening your cart…</p>}>
    <header>
      <h1>React example</h1>
      <Checkout />
    </header>
    <main>
      <Offer shop="pixel-press" productId="PIXEL_PRESS_PRODUCT" />
      <Offer shop="night-owl-audio" productId="NIGHT_OWL_PRODUCT" />
    </main>
  </CartProvider>,
);
