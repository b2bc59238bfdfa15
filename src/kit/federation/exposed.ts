// biome-ignore-all lint/correctness/noComponentHookFactories: it runs once, as soon as the host's React is known
import type * as React from "react";
import { mountBadge } from "@/modules/checkout/embed/badge";
import { styledRoot } from "@/modules/checkout/embed/dom";
import { openDrawer } from "@/modules/checkout/embed/drawer";
import type { Cart, CartState } from "../index";

type Mount = (root: ShadowRoot) => (() => void) | undefined;

/** The remote's modules, made with the host's React. They show the same badge and drawer as the script tag. */
export function exposedModules(react: typeof React, cart: Cart): Map<string, object> {
  /** Mounts again when `key` changes, and not for every new callback that a host passes. */
  function useShadowRoot(key: unknown, mount: Mount): React.ReactNode {
    const host = react.useRef<HTMLElement>(null);
    react.useEffect(() => (host.current ? mount(styledRoot(host.current)) : undefined), [key]);
    return react.createElement("span", { ref: host });
  }

  function useLatest<T>(value: T): { current: T } {
    const latest = react.useRef(value);
    latest.current = value;
    return latest;
  }

  function CartDrawer({
    open,
    onOpenChange,
  }: {
    open: boolean;
    onOpenChange?: (open: boolean) => void;
  }): React.ReactNode {
    const report = useLatest(onOpenChange);
    return useShadowRoot(open, (root) => {
      if (!open) return undefined;
      let isOpen = true;
      const close = openDrawer(root, cart, () => isOpen && report.current?.(false));
      return () => {
        isOpen = false;
        close();
      };
    });
  }

  /** It opens a drawer of its own, unless the host takes the click. */
  function CartBadge({ onClick }: { onClick?: () => void }): React.ReactNode {
    const click = useLatest(onClick);
    return useShadowRoot(null, (root) => mountBadge(root, cart, () => click.current));
  }

  function useCartStore<Slice>(selector: (state: CartState) => Slice): Slice {
    return react.useSyncExternalStore(cart.subscribe, () => selector(cart.getState()));
  }

  return new Map<string, object>([
    ["./CartBadge", { __esModule: true, default: CartBadge, CartBadge }],
    ["./CartDrawer", { __esModule: true, default: CartDrawer, CartDrawer }],
    ["./store", { __esModule: true, default: cart, cart, useCartStore }],
  ]);
}
