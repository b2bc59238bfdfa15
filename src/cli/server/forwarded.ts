import type { IncomingHttpHeaders } from "node:http";
import { BlockList, isIP } from "node:net";

export type Forwarding = {
  /** The `Host` that the browser sent. */
  hostOf(peer: string, headers: IncomingHttpHeaders): string;
  /** Whom a rate limit counts against. */
  clientOf(peer: string, headers: IncomingHttpHeaders): string;
};

function familyOf(address: string): "ipv4" | "ipv6" {
  return address.includes(":") ? "ipv6" : "ipv4";
}

/** Without the port that some proxies add, and an IPv4 address as itself on a socket that takes both kinds. */
function bareAddress(text: string): string {
  return text
    .trim()
    .replace(/^\[(.*)\](:\d+)?$/, "$1")
    .replace(/^(?:::ffff:)?([\d.]+)(:\d+)?$/i, "$1");
}

/** One subscriber has a whole IPv6 /64 to choose addresses from. */
function subscriberOf(address: string): string {
  if (isIP(address) !== 6) return address;
  const [head = [], tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  const network = groups.slice(0, 4).map((group) => Number.parseInt(group, 16).toString(16));
  return `${network.join(":")}::/64`;
}

/** Believes `X-Forwarded-*` from the proxies that the operator named, and from nobody else. */
export function createForwarding(trustedProxies: string[]): Forwarding {
  const proxies = new BlockList();
  for (const [address = "", prefix] of trustedProxies.map((network) => network.split("/"))) {
    if (prefix) proxies.addSubnet(address, Number(prefix), familyOf(address));
    else proxies.addAddress(address, familyOf(address));
  }
  const isProxy = (address: string): boolean =>
    trustedProxies.length > 0 && proxies.check(address, familyOf(address));

  return {
    hostOf(peer, { host = "", "x-forwarded-host": forwarded }): string {
      if (!forwarded || !isProxy(bareAddress(peer))) return host;
      return String(forwarded).replace(/.*,\s*/, "");
    },

    clientOf(peer, { "x-forwarded-for": forwarded }): string {
      if (!forwarded && !peer.includes(":")) return peer;
      let client = bareAddress(peer);
      // Each proxy appends its own peer, so only the end of the list is not the client's word.
      for (const hop of String(forwarded ?? "")
        .split(",")
        .map(bareAddress)
        .reverse()) {
        if (!isProxy(client) || !isIP(hop)) break;
        client = hop;
      }
      return subscriberOf(client);
    },
  };
}
