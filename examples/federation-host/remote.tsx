import { createInstance } from "@module-federation/runtime";
import * as React from "react";

// The version of Funroad's contract that this host was written for. Add ?contract=2 to the page to see it refused.
const contract = new URLSearchParams(location.search).get("contract") ?? "1";

const federation = createInstance({
  name: "example_host",
  remotes: [
    { name: "funroad", type: "module", entry: `MARKETPLACE_URL/kit/remoteEntry.js?contract=${contract}` },
  ],
  shared: {
    react: {
      version: React.version,
      lib: () => React,
      shareConfig: { singleton: true, requiredVersion: false },
    },
  },
});

/** A component that needs one of the remote's modules, and shows `fallback` when that cannot be had. */
export function fromRemote<Module, Props>(
  name: string,
  componentOf: (module: Module) => React.ComponentType<Props>,
  fallback: React.ReactNode,
) {
  return React.lazy(async () => {
    try {
      return { default: componentOf((await federation.loadRemote<Module>(`funroad/${name}`))!) };
    } catch (error) {
      console.warn(error);
      return { default: () => fallback };
    }
  });
}
