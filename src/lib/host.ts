/** A `Host` header without its case, its port and a last dot. */
export function hostnameOf(host: string): string {
  return host.toLowerCase().replace(/\.?(:\d+)?$/, "");
}
