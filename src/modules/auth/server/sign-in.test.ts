import { describe, expect, test } from "bun:test";
import { getAuthTables } from "better-auth/db";
import { getTableColumns, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { newBrowser, PASSWORD, signedInHeaders } from "@/testing/accounts";
import { makeUser } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { accounts, sessions, users, verifications } from "../schema";
import { auth } from "./auth";
import { clearSessionsJob } from "./jobs";
import { limitSignUps } from "./limits";
import { getViewer } from "./session";

describe("signing in", () => {
  setUpMarketplace();

  test("the tables have exactly the fields that better-auth uses", async () => {
    const ours = { user: users, session: sessions, account: accounts, verification: verifications };
    const theirs = Object.entries(getAuthTables((await auth()).options));
    expect(
      Object.fromEntries(
        Object.entries(ours).map(([name, table]) => [name, Object.keys(getTableColumns(table)).sort()]),
      ),
    ).toEqual(
      Object.fromEntries(theirs.map(([name, { fields }]) => [name, ["id", ...Object.keys(fields)].sort()])),
    );
  });

  test("an address matches in any letter case", async () => {
    await newBrowser().signUp(" Mixed.Case@Example.COM ");
    const browser = newBrowser();
    await browser.post("sign-in", { email: "mixed.CASE@example.com", password: PASSWORD });
    expect(await browser.viewer()).toMatchObject({ email: "mixed.case@example.com", emailVerified: false });

    const again = await newBrowser().post("sign-up", {
      name: "A",
      email: "MIXED.case@example.com",
      password: PASSWORD,
    });
    expect(await again.json()).toMatchObject({ status: 409, code: "email_taken" });
  });

  test("a wrong password and an unknown address get the same answer", async () => {
    const { email } = await newBrowser().signUp();
    const wrong = await newBrowser().post("sign-in", { email, password: "not the password" });
    const unknown = await newBrowser().post("sign-in", { email: "nobody@example.com", password: PASSWORD });
    expect(wrong.status).toBe(403);
    expect(wrong.headers.getSetCookie()).toEqual([]);
    expect(await unknown.json()).toEqual(await wrong.json());
  });

  test("nobody can sign up as verified or as an operator", async () => {
    const browser = newBrowser();
    const person = { name: "A", email: "eager@example.com", password: PASSWORD };
    await browser.post("sign-up", { ...person, isOperator: true, emailVerified: true });
    await browser.post("rename", { name: "B", isOperator: true });
    expect(await browser.viewer()).toMatchObject({ name: "B", isOperator: false, emailVerified: false });
  });

  test.each([
    ["name", { name: " " }],
    ["email", { email: "two..dots@example.com" }],
    ["password", { password: "short" }],
    ["password", { password: "x".repeat(129) }],
  ])("signing up with a bad %s names the field", async (field, values) => {
    const response = await newBrowser().post("sign-up", {
      name: "A",
      email: "a@example.com",
      password: PASSWORD,
      ...values,
    });
    expect(response.status).toBe(422);
    expect(Object.keys((await response.json()).fields)).toEqual([field]);
  });

  test("signing out ends the session on the server, and no other", async () => {
    const browser = newBrowser();
    const viewer = await browser.signUp();
    const copied = new Headers(browser.headers());
    const other = new Headers(await signedInHeaders(viewer));
    await browser.post("sign-out");
    expect(await getViewer(copied)).toBeNull();
    expect(await getViewer(other)).toEqual(viewer);
  });

  test("signing out everywhere ends every session of that account alone", async () => {
    const browser = newBrowser();
    const other = new Headers(await signedInHeaders(await browser.signUp()));
    const stranger = new Headers(await signedInHeaders(await makeUser()));
    await browser.post("sign-out-everywhere");
    expect([await browser.viewer(), await getViewer(other)]).toEqual([null, null]);
    expect(await getViewer(stranger)).not.toBeNull();
  });

  test("a changed cookie and an expired session are nobody, and a job clears the session", async () => {
    const user = await makeUser();
    const { cookie } = await signedInHeaders(user);
    expect(await getViewer(new Headers({ cookie: cookie.replace("=", "=x") }))).toBeNull();

    const idle = await makeUser();
    await signedInHeaders(idle);
    await db().execute(
      sql`update sessions set expires_at = now() - interval '1 second' where user_id in (${user.id}, ${idle.id})`,
    );
    expect(await getViewer(new Headers({ cookie }))).toBeNull();
    await clearSessionsJob.run({});
    expect(await db().$count(sessions, sql`user_id = ${idle.id}`)).toBe(0);
  });

  test("a session in use is extended", async () => {
    const user = await makeUser();
    const headers = await signedInHeaders(user);
    await db().execute(
      sql`update sessions set expires_at = now() + interval '1 day' where user_id = ${user.id}`,
    );
    const response = await callApi("/api/session", { headers });
    expect(response.headers.get("set-cookie")).toContain(`Max-Age=${30 * 86_400}`);
    expect(response.headers.get("cache-control")).toBe("private, no-store");
  });

  test("better-auth's own routes are not served", async () => {
    const response = await callApi("/api/auth/sign-in/email", {
      json: { email: "a@example.com", password: PASSWORD },
    });
    expect(response.status).toBe(404);
  });
});

describe("on https, with subdomains and rate limits", () => {
  setUpMarketplace({
    PUBLIC_URL: "https://market.test",
    FUNROAD_SHOP_URLS: "subdomain",
    FUNROAD_RATE_LIMITS: "on",
  });

  test("the cookie is secure, hidden from scripts and shared with the shops", async () => {
    const browser = newBrowser();
    const response = await browser.post("sign-up", { name: "A", email: "a@example.com", password: PASSWORD });
    const [cookie, ...attributes] = response.headers.get("set-cookie")!.split("; ");
    expect(cookie).toStartWith("__Secure-funroad.session_token=");
    expect(attributes).toEqual(
      expect.arrayContaining(["Domain=market.test", "HttpOnly", "Secure", "SameSite=Lax"]),
    );
    expect(await browser.viewer()).toMatchObject({ email: "a@example.com" });
  });

  test("one client gets fifteen guesses at an account, and does not lock its owner out", async () => {
    const { email } = await newBrowser("192.0.2.1").signUp();
    const guesser = newBrowser("192.0.2.2");
    const guesses = await Promise.all(
      Array.from({ length: 15 }, () => guesser.post("sign-in", { email, password: "a guess" })),
    );
    expect(guesses.map((guess) => guess.status)).toEqual(Array(15).fill(403));
    expect((await guesser.post("sign-in", { email, password: PASSWORD })).status).toBe(429);
    expect((await newBrowser("192.0.2.1").post("sign-in", { email, password: PASSWORD })).status).toBe(200);
  });

  test("one client makes thirty accounts an hour", async () => {
    const browser = newBrowser("192.0.2.4");
    for (let count = 0; count < 29; count++) await limitSignUps(new Headers(browser.headers()));
    await browser.signUp();
    await expect(browser.signUp()).rejects.toThrow("rate_limited");
  });

  test.each(["forgot-password", "resend-verification", "lost-receipt"])(
    "%s mails an address five times an hour",
    async (route) => {
      const browser = newBrowser("192.0.2.3");
      const { email } = await browser.signUp();
      const statuses = [];
      for (let count = 0; count < 6; count++) statuses.push((await browser.post(route, { email })).status);
      expect(statuses).toEqual([200, 200, 200, 200, 200, 429]);
    },
  );
});
