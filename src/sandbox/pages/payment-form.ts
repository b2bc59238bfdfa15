import { html } from "hono/html";
import { formatMoney } from "@/lib/money";
import { CARDS } from "../cards";
import type { Session } from "../store/records";
import { addressFields, addressFrom } from "./address";
import type { Html } from "./layout";

const CARD_NOTES: [string, string][] = [
  [CARDS.success, "Succeeds"],
  [CARDS.declined, "Is turned down"],
  [CARDS.insufficientFunds, "Has no funds"],
  [CARDS.delayed, "Clears in ten minutes"],
  [CARDS.disputed, "Is then disputed"],
  [CARDS.slowRefund, "Refunds slowly"],
  [CARDS.failingRefund, "Refunds fail later"],
];

export function backLink({ cancelUrl }: Session): Html {
  return html`${cancelUrl && html`<p><a href="${cancelUrl}"><span aria-hidden="true">←</span> Back to the shop</a></p>`}`;
}

function summary(session: Session, money: (amount: number) => string): Html {
  const rows = session.items.map(
    ({ name, description, quantity, unitAmount }) => html`
      <li>
        <div>
          ${name}
          ${description && html`<div class="muted">${description}</div>`}
          ${quantity > 1 && html`<div class="muted">${quantity} × ${money(unitAmount)}</div>`}
        </div>
        <strong>${money(unitAmount * quantity)}</strong>
      </li>`,
  );
  return html`
    <div class="stack">
      ${backLink(session)}
      <h1>${money(session.amount)} to pay</h1>
      <ul class="rows card">${rows}</ul>
      ${session.email && html`<p class="muted">Paying as ${session.email}</p>`}
    </div>`;
}

function testCards(): Html {
  const rows = CARD_NOTES.map(
    ([card, note]) => html`
      <li>
        <span id="note-${card}">${note}</span>
        <button class="small" name="testCard" value="${card}" aria-describedby="note-${card}">
          ${card.replace(/\d{4}(?=\d)/g, "$& ")}
        </button>
      </li>`,
  );
  return html`
    <div>
      <h2>Test cards</h2>
      <p class="muted">Type one in, or press it to use it at once.</p>
      <ul class="rows">${rows}</ul>
    </div>`;
}

/** `form` holds what the buyer entered before, if anything. */
export function paymentForm(session: Session, locale: string, form: URLSearchParams, problem?: string): Html {
  const { countries } = session;
  const money = (amount: number): string =>
    formatMoney(amount, { currency: session.currency.toUpperCase(), locale });

  return html`
    <div class="columns">
      ${summary(session, money)}
      <form method="post" class="card raised stack">
        ${countries && addressFields(addressFrom(form, countries), countries)}
        ${problem && html`<p id="problem" class="problem" role="alert">${problem}</p>`}
        <div>
          <label for="card">Card number</label>
          <input id="card" name="card" inputmode="numeric" autocomplete="off"
            ${problem && html`autofocus aria-describedby="problem"`} />
        </div>
        <button class="pink">Pay ${money(session.amount)}</button>
        ${testCards()}
      </form>
    </div>`;
}
