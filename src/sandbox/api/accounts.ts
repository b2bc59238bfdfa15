import type Stripe from "stripe";
import { z } from "zod";
import { assertConnected } from "../actions/accounts";
import { invalid } from "../errors";
import { accountObject } from "../objects/account";
import { type AccountLink, newRecord, now } from "../store/records";
import { type Endpoint, endpoint } from "./endpoint";
import { flag, metadata, noParams, text, webAddress } from "./params";

const LINK_LIFE: number = 5 * 60;

const capability = z.strictObject({ requested: flag });

// With the Express dashboard, Stripe has the platform pay the fees and bear the losses.
const accountParams = z.strictObject({
  controller: z.strictObject({
    fees: z.strictObject({ payer: z.literal("application") }),
    losses: z.strictObject({ payments: z.literal("application") }),
    stripe_dashboard: z.strictObject({ type: z.literal("express") }),
  }),
  // A platform needs Stripe's approval to ask for transfers alone.
  capabilities: z.strictObject({ card_payments: capability, transfers: capability }).optional(),
  metadata,
});

const linkParams = z.strictObject({
  account: text,
  type: z.literal("account_onboarding"),
  return_url: webAddress,
  refresh_url: webAddress,
});

export const ACCOUNT_ENDPOINTS: Endpoint[] = [
  endpoint("POST", "/v1/accounts", accountParams, (change, params) =>
    accountObject(
      change.save({
        ...newRecord("account"),
        cardPaymentsRequested: params.capabilities?.card_payments.requested ?? false,
        transfersRequested: params.capabilities?.transfers.requested ?? false,
        detailsSubmitted: false,
        ready: false,
        metadata: params.metadata,
      }),
    ),
  ),

  endpoint("GET", "/v1/accounts/:id", noParams, async (change, _params, id) =>
    accountObject(assertConnected(await change.read("account", id))),
  ),

  endpoint("POST", "/v1/account_links", linkParams, async (change, params): Promise<Stripe.AccountLink> => {
    const account = assertConnected(await change.read("account", params.account, "account"));
    const { id, created, expiresAt } = change.save<AccountLink>({
      ...newRecord("link"),
      status: "new",
      accountId: account.id,
      returnUrl: params.return_url,
      refreshUrl: params.refresh_url,
      expiresAt: now() + LINK_LIFE,
    });
    const url = `${change.sandbox.origin}/onboarding/${id}`;
    return { object: "account_link", created, expires_at: expiresAt, url };
  }),

  endpoint(
    "POST",
    "/v1/accounts/:id/login_links",
    noParams,
    async (change, _params, id): Promise<Stripe.LoginLink> => {
      const account = assertConnected(await change.read("account", id));
      if (!account.detailsSubmitted) throw invalid("This account has not completed onboarding.");
      return { object: "login_link", created: now(), url: `${change.sandbox.origin}/account/${id}` };
    },
  ),
];
