import type { Cart, CartState } from "funroad-cart";
import { type ComponentType, Suspense, useState } from "react";
import { createRoot } from "react-dom/client";
import { fromRemote } from "./remote";

type StoreModule = { cart: Cart; useCartStore<Slice>(selector: (state: CartState) => Slice): Slice };
type ToggleProps = { shop: string; productId: string };
type DrawerModule = { CartDrawer: ComponentType<{ open: boolean; onOpenChange(open: boolean): void }> };

const CartBadge = fromRemote(
  "CartBadge",
  (module: { CartBadge: ComponentType }) => module.CartBadge,
  <p>The cart is away for now.</p>,
);

function Toggle({ store: { cart, useCartStore }, shop, productId }: ToggleProps & { store: StoreModule }) {
  const isInCart = useCartStore((state) => state.getCartByTenant(shop).includes(productId));
  return (
    <button type="button" onClick={() => (isInCart ? cart.removeProduct : cart.addProduct)(shop, productId)}>
      {isInCart ? "Remove from cart" : "Add to cart"}
    </button>
  );
}

const CartToggle = fromRemote(
  "store",
  (store: StoreModule) => (props: ToggleProps) => <Toggle store={store} {...props} />,
  null,
);

function Review({ CartDrawer }: DrawerModule) {
  const [open, setOpen] = useState(false);
  return (
    <p>
      <button type="button" aria-haspopup="dialog" aria-expanded={open} onClick={() => setOpen(true)}>
        Review your carts
      </button>
      <CartDrawer open={open} onOpenChange={setOpen} />
    </p>
  );
}

const CartReview = fromRemote(
  "CartDrawer",
  (module: DrawerModule) => () => <Review CartDrawer={module.CartDrawer} />,
  null,
);

function Offer({ title, ...props }: ToggleProps & { title: string }) {
  return (
    <article>
      <h2>{title}</h2>
      <Suspense>
        <CartToggle {...props} />
      </Suspense>
    </article>
  );
}

createRoot(document.getElementById("app")!).render(
  <>
    <header>
      <h1>Federation host example</h1>
      <Suspense>
        <CartBadge />
      </Suspense>
    </header>
    <main>
      <Offer title="A download from Pixel Press" shop="pixel-press" productId="PIXEL_PRESS_PRODUCT" />
      <Offer title="Sounds from Night Owl Audio" shop="night-owl-audio" productId="NIGHT_OWL_PRODUCT" />
      <Suspense>
        <CartReview />
      </Suspense>
    </main>
  </>,
);
