import { expect, test } from "bun:test";
import { createForwarding } from "./forwarded";

const { clientOf, hostOf } = createForwarding(["10.0.0.0/8", "::1"]);

test.each([
  ["a stranger's claim is ignored", "203.0.113.9", "198.51.100.1", "203.0.113.9"],
  ["a named proxy is believed", "10.1.2.3", "198.51.100.1", "198.51.100.1"],
  [
    "what the client put before its address is ignored",
    "10.1.2.3",
    "192.0.2.1, 198.51.100.1",
    "198.51.100.1",
  ],
  ["named proxies can be chained", "::1", "198.51.100.1, 10.0.0.7", "198.51.100.1"],
  ["an IPv4 proxy is known on an IPv6 socket", "::ffff:10.1.2.3", "198.51.100.1:5123", "198.51.100.1"],
  ["nonsense counts against the proxy", "10.1.2.3", "unknown", "10.1.2.3"],
  ["an IPv6 network is one client", "10.1.2.3", "2001:DB8:0:07::abcd", "2001:db8:0:7::/64"],
  ["so it is without a proxy", "2001:db8::1", undefined, "2001:db8:0:0::/64"],
])("%s", (_name, peer, forwarded, client) => {
  expect(clientOf(peer, { "x-forwarded-for": forwarded })).toBe(client);
});

test("only a named proxy can say which host was asked for", () => {
  const headers = { host: "upstream:3000", "x-forwarded-host": "market.example" };
  expect(hostOf("10.1.2.3", headers)).toBe("market.example");
  expect(hostOf("203.0.113.9", headers)).toBe("upstream:3000");
  expect(createForwarding([]).hostOf("127.0.0.1", headers)).toBe("upstream:3000");
});
