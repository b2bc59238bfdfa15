import { handlePaymentEvent } from "@/modules/orders/server/handle-event";
import { verifyEvent } from "@/modules/payments/server/events";
import { createRouter, type Router } from "../router";

export const webhookRoutes: Router = createRouter();

webhookRoutes.post("/api/webhooks/stripe", async (context) => {
  await handlePaymentEvent(
    await verifyEvent(await context.req.text(), context.req.header("stripe-signature")),
  );
  return context.json({ received: true });
});
