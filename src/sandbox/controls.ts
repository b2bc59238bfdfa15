import { type Context, Hono } from "hono";
import { z } from "zod";
import { disconnectAccount, setAccountReady } from "./actions/accounts";
import { closeDispute, openDispute } from "./actions/disputes";
import { takeForeignPayment } from "./actions/foreign";
import { refundCharge, setRefundStatus } from "./actions/refunds";
import { expireSession, finishDelayedPayment } from "./actions/sessions";
import { invalid } from "./errors";
import { selectSummaries } from "./events/outbox";
import { faultSchema } from "./faults";
import type { Sandbox } from "./sandbox";
import { type Change, perform } from "./store/change";
import { forgetReplies } from "./store/replies";

const byId = z.strictObject({ id: z.string().regex(/^\w+$/) });
const byIdWithAmount = byId.extend({ amount: z.int().positive().optional() });
const nothing = z.strictObject({});

async function inputOf<T>({ req }: Context, schema: z.ZodType<T>): Promise<T> {
  const parsed = schema.safeParse(await req.json().catch(() => ({})));
  if (!parsed.success) throw invalid(z.prettifyError(parsed.error));
  return parsed.data;
}

/** What a test does in the place of a bank, the network or a person at Stripe's dashboard. See `./remote-control`. */
export function controlRoutes(sandbox: Sandbox): Hono {
  const { pool, courier, faults } = sandbox;
  const routes = new Hono();

  function control<T>(name: string, schema: z.ZodType<T>, act: (input: T, change: Change) => unknown): void {
    routes.post(`/${name}`, async (context) => {
      const input = await inputOf(context, schema);
      return Response.json((await perform(sandbox, (change) => act(input, change))) ?? null);
    });
  }

  control("events/list", byId.partial(), ({ id }) => selectSummaries(pool, id));
  control("events/send", byId, ({ id }) => courier.deliver(id));
  control("events/deliver", nothing, () => courier.deliverAll());
  control("events/mode", z.strictObject({ mode: z.enum(["deliver", "hold", "drop"]) }), ({ mode }) =>
    courier.setMode(mode),
  );

  control("faults/plan", faultSchema, (fault) => faults.plan(fault));
  control("faults/clear", nothing, () => faults.clear());
  control("faults/down", nothing, () => {
    faults.down = true;
  });
  control("keys/forget", nothing, () => forgetReplies(pool, 0));

  control("sessions/expire", byId, async ({ id }, change) =>
    expireSession(change, await change.read("session", id)),
  );
  control(
    "sessions/finish",
    byId.extend({ status: z.enum(["succeeded", "failed"]) }),
    async (input, change) =>
      finishDelayedPayment(change, await change.read("session", input.id), input.status),
  );
  control(
    "sessions/foreign",
    z.strictObject({ reference: z.string().optional() }),
    ({ reference }, change) => {
      const { id, payment } = takeForeignPayment(change, reference);
      return { sessionId: id, chargeId: payment?.chargeId };
    },
  );

  control("charges/refund", byIdWithAmount, async ({ id, amount }, change) =>
    refundCharge(change, await change.read("charge", id), { amount }),
  );
  control("charges/dispute", byIdWithAmount, async ({ id, amount }, change) =>
    openDispute(change, await change.read("charge", id), amount),
  );

  const refundStatus = z.enum(["pending", "requires_action", "succeeded", "failed", "canceled"]);
  control("refunds/status", byId.extend({ status: refundStatus }), async ({ id, status }, change) =>
    setRefundStatus(change, await change.read("refund", id), status),
  );
  control("disputes/close", byId.extend({ status: z.enum(["won", "lost"]) }), ({ id, status }, change) =>
    closeDispute(change, id, status),
  );
  control("accounts/ready", byId.extend({ ready: z.boolean() }), ({ id, ready }, change) =>
    setAccountReady(change, id, ready),
  );
  control("accounts/disconnect", byId, ({ id }, change) => disconnectAccount(change, id));
  return routes;
}
