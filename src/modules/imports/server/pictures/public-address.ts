import ipaddr from "ipaddr.js";

export type AddressRule = (address: string) => boolean;

/** False for loopback, private, link-local, reserved and translated addresses, and for what is no address. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  const isGlobalScope = parsed.kind() === "ipv4" || parsed.match(ipaddr.parseCIDR("2000::/3"));
  return isGlobalScope && parsed.range() === "unicast";
}
