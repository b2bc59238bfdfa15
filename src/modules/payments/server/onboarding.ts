import { and, eq, isNull } from "drizzle-orm";
import type Stripe from "stripe";
import { db } from "@/lib/db/client";
import { AppError, notFoundError } from "@/lib/errors";
import { type Tenant, tenants } from "@/modules/tenants/schema";
import { updateTenant } from "@/modules/tenants/server/tenants";
import { callStripe, createOnce, isAccountInvalid } from "./call-stripe";

/** `incomplete`: Stripe wants more from the seller. `in_review`: the seller is waiting for Stripe. */
export type PayoutStatus = "not_started" | "incomplete" | "in_review" | "ready";

type Shop = Pick<Tenant, "id">;

async function reload(shop: Shop): Promise<Tenant> {
  const [tenant] = await db().select().from(tenants).where(eq(tenants.id, shop.id));
  if (!tenant) throw notFoundError("shop");
  return tenant;
}

/** Returns nothing for an account that was deleted, or disconnected from the marketplace. */
function findAccount(id: string): Promise<Stripe.Account | undefined> {
  return callStripe((stripe) =>
    stripe.accounts.retrieve(id).catch((error: unknown) => {
      const isMissing = error instanceof stripe.errors.StripeError && error.code === "resource_missing";
      if (isMissing || isAccountInvalid(stripe, error)) return undefined;
      throw error;
    }),
  );
}

async function ensureAccount(shop: Shop): Promise<string> {
  const { stripeAccountId: former } = await reload(shop);
  if (former && (await findAccount(former))) return former;

  const params: Stripe.AccountCreateParams = {
    controller: {
      fees: { payer: "application" },
      losses: { payments: "application" },
      stripe_dashboard: { type: "express" },
    },
    // Funroad uses only transfers, but a platform needs Stripe's approval to ask for them alone.
    capabilities: { card_payments: { requested: true }, transfers: { requested: true } },
    metadata: { funroad_shop: shop.id },
  };
  // A double click makes one account, and a refusal, such as before Connect is turned on, lasts only a minute.
  const minute = Math.floor(Date.now() / 60_000);
  const { id } = await createOnce(`account:${shop.id}:${former ?? "first"}:${minute}`, (stripe, options) =>
    stripe.accounts.create(params, options),
  );
  const unchanged = former ? eq(tenants.stripeAccountId, former) : isNull(tenants.stripeAccountId);
  await db()
    .update(tenants)
    .set({ stripeAccountId: id })
    .where(and(eq(tenants.id, shop.id), unchanged));
  if (former) await refreshPayoutStatus(shop);
  return (await reload(shop)).stripeAccountId ?? id;
}

/** The address of Stripe's onboarding form. It works once, so ask on every visit; a stale one leads to `refreshUrl`. */
export async function startOnboarding(
  shop: Shop,
  { returnUrl, refreshUrl }: { returnUrl: string; refreshUrl: string },
): Promise<string> {
  const account = await ensureAccount(shop);
  const link = await callStripe((stripe) =>
    stripe.accountLinks.create({
      account,
      type: "account_onboarding",
      return_url: returnUrl,
      refresh_url: refreshUrl,
    }),
  );
  return link.url;
}

/** The address at which a seller who has finished onboarding sees payouts and changes their bank account. */
export async function openPayoutDashboard(shop: Shop): Promise<string> {
  const { stripeAccountId } = await reload(shop);
  if (!stripeAccountId) throw new AppError(409, "payouts_not_set_up", "Set up payouts first.");
  return (await callStripe((stripe) => stripe.accounts.createLoginLink(stripeAccountId))).url;
}

function statusOf(account: Stripe.Account | undefined): PayoutStatus {
  if (!account) return "not_started";
  if (account.capabilities?.transfers === "active") return "ready";
  return account.details_submitted && !account.requirements?.currently_due?.length
    ? "in_review"
    : "incomplete";
}

/** Asks Stripe whether the shop can be paid, and records the answer. */
export async function refreshPayoutStatus(shop: Shop): Promise<PayoutStatus> {
  // Stripe is read again after every write, so that the slower of two refreshes cannot leave an old answer.
  for (;;) {
    const { stripeAccountId } = await reload(shop);
    if (!stripeAccountId) return "not_started";

    const status = statusOf(await findAccount(stripeAccountId));
    const payoutsReady = status === "ready";
    if ((await reload(shop)).payoutsReady === payoutsReady) return status;
    await updateTenant(shop.id, { payoutsReady });
  }
}

/** For an event about an account, or a transfer that it could not take. One that belongs to no shop is left alone. */
export async function refreshAccount(accountId: string): Promise<void> {
  const [shop] = await db()
    .select({ id: tenants.id })
    .from(tenants)
    .where(eq(tenants.stripeAccountId, accountId));
  if (shop) await refreshPayoutStatus(shop);
}
