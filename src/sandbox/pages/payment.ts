import { Hono } from "hono";
import { html } from "hono/html";
import { finishDelayedPayment, paySession, readSession } from "../actions/sessions";
import { CARDS } from "../cards";
import type { Sandbox } from "../sandbox";
import { type Change, perform } from "../store/change";
import type { Session } from "../store/records";
import { addressFrom, addressProblem } from "./address";
import { notice, page, redirect } from "./layout";
import { backLink, paymentForm } from "./payment-form";

type Attempt = { session: Session; problem?: { status: 402 | 422; message: string } };

const KNOWN_CARDS: string[] = Object.values(CARDS);

function successUrl(session: Session): string {
  return session.successUrl.replaceAll("{CHECKOUT_SESSION_ID}", session.id);
}

function closedPage(session: Session, expiredStatus: number): Promise<Response> {
  if (session.status === "expired") {
    return notice(
      "This checkout has ended",
      html`<p>Nothing was charged.</p>${backLink(session)}`,
      expiredStatus,
    );
  }

  const onward = html`<p><a href="${successUrl(session)}">See the order</a></p>`;
  if (session.payment?.status === "succeeded") return notice("This order is paid", onward);
  if (session.payment?.status === "failed") return notice("This payment failed", onward);
  return notice(
    "This payment is on its way",
    html`
      <p>It clears by itself after ten minutes. You can also play the bank.</p>
      <form method="post" class="stack">
        <button class="pink" name="outcome" value="succeeded">Clear it now</button>
        <button name="outcome" value="failed">Make it fail</button>
      </form>
      ${onward}`,
  );
}

async function attemptPayment(change: Change, id: string, form: URLSearchParams): Promise<Attempt> {
  const session = await readSession(change, id);
  const outcome = form.get("outcome");
  if (session.payment?.status === "pending" && (outcome === "succeeded" || outcome === "failed")) {
    return { session: await finishDelayedPayment(change, session, outcome) };
  }
  if (session.status !== "open") return { session };

  const { countries } = session;
  const address = countries && addressFrom(form, countries);
  const message = countries && address && addressProblem(address, countries);
  if (message) return { session, problem: { status: 422, message } };

  const card = (form.get("testCard") ?? form.get("card") ?? "").replace(/[\s-]/g, "");
  if (!KNOWN_CARDS.includes(card)) {
    return {
      session,
      problem: { status: 402, message: "Enter one of the test cards below. No other works here." },
    };
  }

  const tried = paySession(change, session, card, address);
  if (tried.status === "complete") return { session: tried };
  const reason = card === CARDS.insufficientFunds ? " for insufficient funds" : "";
  return {
    session: tried,
    problem: { status: 402, message: `Your card was declined${reason}. Try another.` },
  };
}

async function readForm(request: Request): Promise<URLSearchParams> {
  if (!request.headers.get("content-type")?.startsWith("multipart/"))
    return new URLSearchParams(await request.text());
  const fields = await request.formData().catch(() => new FormData());
  return new URLSearchParams([...fields].map(([name, value]) => [name, String(value)]));
}

// A browser reports a page with an error status in its console, where it would look like a fault of the product.
function statusFor(request: Request, status: number): number {
  return request.headers.get("sec-fetch-mode") === "navigate" ? 200 : status;
}

export function paymentRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();

  routes.get("/pay/:id", async ({ req }) => {
    const session = await perform(sandbox, (change) => readSession(change, req.param("id")));
    if (session.status !== "open") return closedPage(session, statusFor(req.raw, 410));
    return page("Pay", paymentForm(session, sandbox.locale, new URLSearchParams()));
  });

  routes.post("/pay/:id", async ({ req }) => {
    const form = await readForm(req.raw);
    const { session, problem, change } = await perform(sandbox, async (change) => ({
      ...(await attemptPayment(change, req.param("id"), form)),
      change,
    }));
    // Stripe, too, lets the webhook answer before it sends the buyer back.
    await change.delivery;

    if (problem) {
      const content = paymentForm(session, sandbox.locale, form, problem.message);
      return page("Pay", content, statusFor(req.raw, problem.status));
    }
    return session.status === "complete"
      ? redirect(successUrl(session))
      : closedPage(session, statusFor(req.raw, 410));
  });

  return routes;
}
