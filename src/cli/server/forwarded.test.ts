import { describe, expect, test } from "bun:test";
import { setUpFront } from "@/testing/front";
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

describe.each([
  ["behind a named proxy, each client has a rate limit of its own", "127.0.0.1", 403],
  ["without one, no header escapes a rate limit", "", 429],
])("%s", (_name, FUNROAD_TRUSTED_PROXIES, otherClient) => {
  const send = setUpFront({ FUNROAD_RATE_LIMITS: "on", FUNROAD_TRUSTED_PROXIES });

  async function signInFrom(address: string) {
    const headers = {
      "content-type": "application/json",
      "x-forwarded-for": address,
      "x-funroad-client-address": address,
    };
    const body = JSON.stringify({ email: "nobody@example.com", password: "a wrong password" });
    return (await send("/api/account/sign-in", { body, headers })).status;
  }

  test("on sign-in", async () => {
    await Promise.all(Array.from({ length: 15 }, () => signInFrom("198.51.100.1")));
    expect(await signInFrom("198.51.100.1")).toBe(429);
    expect(await signInFrom("198.51.100.2")).toBe(otherClient);
  });
});
