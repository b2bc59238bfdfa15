// biome-ignore-all lint/performance/noBarrelFile: this is the package's entry point
export type {
  Image,
  RemoteCheckout as Checkout,
  RemoteProduct as Product,
  RemoteQuote as Quote,
  RemoteQuoteLine as QuoteLine,
} from "@/modules/checkout/remote/answers";
export type { CheckoutOptions } from "@/modules/checkout/remote/begin-checkout";
export { type CartOptions, createCart, type RemoteCart as Cart } from "@/modules/checkout/remote/create-cart";
export { FunroadError } from "@/modules/checkout/remote/error";
export { formatPrice } from "@/modules/checkout/remote/format-price";
export type { CartState } from "@/modules/checkout/store/cart-store";
export type { CartLine } from "@/modules/checkout/store/line";
export type { CartStorage } from "@/modules/checkout/store/storage";
