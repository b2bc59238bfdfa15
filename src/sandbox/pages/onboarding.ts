import { Hono } from "hono";
import { html } from "hono/html";
import { setAccountReady } from "../actions/accounts";
import type { Sandbox } from "../sandbox";
import { perform } from "../store/change";
import { read } from "../store/read";
import { now } from "../store/records";
import { type Html, notice, redirect } from "./layout";

const SAMPLE_DETAILS: Html = html`
  <ul class="rows">
    <li>Identity <strong>Sample Seller</strong></li>
    <li>Bank account <strong>Test bank ···· 6789</strong></li>
  </ul>`;

const FORM: Html = html`
  <p>Here Stripe would ask who you are and where your money should go. The sandbox has filled that in.</p>
  ${SAMPLE_DETAILS}
  <form method="post" class="stack">
    <button class="pink" name="action" value="finish">Finish onboarding</button>
    <button name="action" value="leave">Leave without finishing</button>
  </form>`;

export function onboardingRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();

  routes.get("/onboarding/:id", ({ req }) =>
    perform(sandbox, async (change) => {
      const link = await change.read("link", req.param("id"));
      if (link.status !== "new" || link.expiresAt <= now()) return redirect(link.refreshUrl, 302);
      change.save({ ...link, status: "opened" });
      return notice("Set up payouts", FORM);
    }),
  );

  routes.post("/onboarding/:id", async ({ req }) => {
    const finished = new URLSearchParams(await req.text()).get("action") !== "leave";
    return perform(sandbox, async (change) => {
      const link = await change.read("link", req.param("id"));
      const stale = link.status === "used" || (link.status === "new" && link.expiresAt <= now());
      if (stale) return redirect(link.refreshUrl, 302);

      change.save({ ...link, status: "used" });
      if (finished) await setAccountReady(change, link.accountId, true);
      return redirect(link.returnUrl);
    });
  });

  routes.get("/account/:id", async ({ req }) => {
    const { ready } = await read(sandbox.pool, "account", req.param("id"));
    return notice(
      ready ? "Payouts are on" : "Payouts are paused",
      html`<p>Here Stripe would show your payouts and let you change your bank account.</p>${SAMPLE_DETAILS}`,
    );
  });

  return routes;
}
