// biome-ignore-all lint/performance/noBarrelFile: this is the package's entry point
export {
  CartProvider,
  type CartProviderProps,
  useCart,
  useCartClient,
  useCartStore,
} from "@/modules/checkout/remote/provider";
