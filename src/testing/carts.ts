import { createCartStore } from "@/modules/checkout/store/cart-store";
import { allLines } from "@/modules/checkout/store/carts";
import { syncWithServer } from "@/modules/checkout/store/server-sync";
import { signedInHeaders } from "./accounts";
import { callApi } from "./marketplace";

/** The cookies of one site in one browser. */
export function cookieJar(host?: string) {
  const cookies = new Map<string, string>();

  function keep(cookie: string) {
    const [, name = "", value] = cookie.match(/^([^=]+)=([^;]*)/) ?? [];
    if (value) cookies.set(name, value);
    else cookies.delete(name);
  }

  return {
    cookies,
    signIn: async (user: { id: string }) => keep((await signedInHeaders(user)).cookie),
    async call(path: string, json?: unknown) {
      const cookie = [...cookies].map(([name, value]) => `${name}=${value}`).join("; ");
      const response = await callApi(path, { json, headers: { cookie, ...(host && { host }) } });
      response.headers.getSetCookie().forEach(keep);
      return response;
    },
  };
}

/** A real store that syncs with the API. Tabs that share a jar but no storage are like shops' subdomains. */
export function cartTab(jar = cookieJar(), now = Date.now) {
  const store = createCartStore({ now });
  const told: string[] = [];
  const network = { isUp: true };
  const connection = syncWithServer(
    store,
    async (request) => {
      if (!network.isUp) throw new Error("Offline");
      const response = await jar.call("/api/cart", request);
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    },
    (message) => told.push(message),
  );
  const lines = () => allLines(store.getState().tenantCarts);

  return {
    ...store.getState(),
    ...connection,
    jar,
    told,
    network,
    lines,
    /** Syncs, and gives the quantity of each product. */
    async synced() {
      if (!(await connection.sync())) throw new Error("The cart could not be synced.");
      return Object.fromEntries(lines().map((line) => [line.productId, line.quantity]));
    },
    async pay(expectedTotal: number, changes: object = {}) {
      const { epoch, accountId } = store.getState();
      const order = {
        epoch,
        accountId,
        expectedTotal,
        lines: lines(),
        email: "ada@example.com",
        isDirect: false,
      };
      const request = { ...order, idempotencyKey: crypto.randomUUID(), search: "", ...changes };
      return (await jar.call("/api/cart/checkout", request)).json();
    },
  };
}
