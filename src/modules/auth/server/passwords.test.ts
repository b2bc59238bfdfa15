import { expect, test } from "bun:test";
import { sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { mailedToken, mailsTo, newBrowser, PASSWORD, signedInHeaders } from "@/testing/accounts";
import { makeUser } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { verifications } from "../schema";
import { getViewer } from "./session";
import { verifyAddress } from "./verification";

setUpMarketplace();

const newPassword = "an entirely new one";

async function askForReset(email: string) {
  await newBrowser().post("forgot-password", { email });
  return mailedToken(email);
}

async function canSignIn(email: string, password: string) {
  return (await newBrowser().post("sign-in", { email, password })).ok;
}

test("a verification link counts only for the account that is signed in", async () => {
  const browser = newBrowser();
  const viewer = await browser.signUp();
  const token = await mailedToken(viewer.email);

  expect(await verifyAddress(null, token)).toBe("needs-sign-in");
  expect(await verifyAddress(await makeUser(), token)).toBe("needs-sign-in");
  expect(await verifyAddress(viewer, `${token}x`)).toBe("invalid");
  expect((await browser.viewer())?.emailVerified).toBe(false);

  expect(await verifyAddress(viewer, token)).toBe("verified");
  expect((await browser.viewer())?.emailVerified).toBe(true);
});

test("an address's owner takes it back from someone who signed up with it first", async () => {
  const squatter = newBrowser();
  const { email } = await squatter.signUp();

  const owner = newBrowser();
  await owner.post("reset-password", { token: await askForReset(email), newPassword });

  expect(await owner.viewer()).toMatchObject({ email, emailVerified: true });
  expect(await squatter.viewer()).toBeNull();
  expect(await canSignIn(email, PASSWORD)).toBe(false);
});

test("a reset link is stored hashed, works once, and ends the account's other links", async () => {
  const { email } = await newBrowser().signUp();
  const [earlier, token] = [await askForReset(email), await askForReset(email)];
  expect(JSON.stringify(await db().select().from(verifications))).not.toContain(token);

  expect((await newBrowser().post("reset-password", { token, newPassword })).status).toBe(200);
  for (const spent of [token, earlier, "", "\0"]) {
    const response = await newBrowser().post("reset-password", {
      token: spent,
      newPassword: "yet another one",
    });
    expect(response.status).toBeWithin(400, 423);
  }
  expect(await canSignIn(email, newPassword)).toBe(true);
});

test("an expired reset link changes nothing", async () => {
  const { email } = await newBrowser().signUp();
  const token = await askForReset(email);
  await db().update(verifications).set({ expiresAt: sql`now() - interval '1 second'` });
  expect((await newBrowser().post("reset-password", { token, newPassword })).status).toBe(410);
  expect(await canSignIn(email, PASSWORD)).toBe(true);
});

test("asking to reset an unknown address succeeds and sends nothing", async () => {
  expect((await newBrowser().post("forgot-password", { email: "nobody@example.com" })).status).toBe(200);
  expect(await mailsTo("nobody@example.com")).toEqual([]);
});

test("changing the password needs the old one, signs other devices out and says so by mail", async () => {
  const browser = newBrowser();
  const viewer = await browser.signUp();
  const otherDevice = new Headers(await signedInHeaders(viewer));

  expect((await newBrowser().post("change-password", { password: PASSWORD, newPassword })).status).toBe(401);
  const wrong = await browser.post("change-password", { password: "a guess", newPassword });
  expect((await wrong.json()).fields).toEqual({ password: "That is not your password." });

  await browser.post("change-password", { password: PASSWORD, newPassword });
  expect(await browser.viewer()).toEqual(viewer);
  expect(await getViewer(otherDevice)).toBeNull();
  expect(await canSignIn(viewer.email, newPassword)).toBe(true);
  expect((await mailsTo(viewer.email))[0]?.subject).toBe("Your password was changed");
});
