import { createInstance, type ModuleFederation } from "@module-federation/runtime";
import type * as React from "react";
import { type Cart, createCart } from "../index";
import { exposedModules } from "./exposed";

/** Raised only when an exposed module changes in a way that would break a host. */
const CONTRACT_VERSION: string = "1";
const SHARED_STORE: string = "funroad-cart/store";

const entry: URL = new URL(import.meta.url);
let federation: ModuleFederation | undefined;
let modules: Promise<Map<string, object>> | undefined;

function requireContract(): void {
  const wanted = entry.searchParams.get("contract") ?? "1";
  if (wanted.split(".")[0] !== CONTRACT_VERSION) {
    throw new Error(
      `This host asks for version ${wanted} of Funroad's federation contract, and ${entry.origin} offers version ${CONTRACT_VERSION}.`,
    );
  }
}

export function init(shareScope: Parameters<ModuleFederation["initShareScopeMap"]>[1]): void {
  requireContract();
  if (federation) return;
  let store: { cart: Cart } | undefined;
  const ownStore = (): { cart: Cart } => {
    store ??= { cart: createCart({ url: entry.origin }) };
    return store;
  };
  const shareConfig = { singleton: true, requiredVersion: `^${CONTRACT_VERSION}.0.0` };
  federation = createInstance({
    name: "funroad",
    remotes: [],
    shareStrategy: "loaded-first",
    shared: {
      [SHARED_STORE]: { version: `${CONTRACT_VERSION}.0.0`, get: () => ownStore, shareConfig },
      // The remote ships no React of its own, so there can only ever be the host's.
      react: {
        version: "0.0.0",
        get: refuseOwnReact,
        shareConfig: { singleton: true, requiredVersion: ">=18.0.0" },
      },
    },
  });
  federation.initShareScopeMap("default", shareScope);
}

function refuseOwnReact(): never {
  throw new Error("Funroad's remote needs its host to share React 18 or later.");
}

async function loadModules(): Promise<Map<string, object>> {
  const react = await federation?.loadShare<typeof React>("react");
  const store = await federation?.loadShare<{ cart: Cart }>(SHARED_STORE);
  const [hostReact, shared] = [react ? react() : undefined, store ? store() : undefined];
  if (!hostReact || !shared) return refuseOwnReact();
  return exposedModules(hostReact, shared.cart);
}

export async function get(name: string): Promise<() => object> {
  requireContract();
  modules ??= loadModules();
  const exposed = (await modules).get(name);
  if (!exposed)
    throw new Error(`Funroad's remote exposes ./CartBadge, ./CartDrawer and ./store, not ${name}.`);
  return () => exposed;
}
