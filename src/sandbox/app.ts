import { type Context, Hono, type Next } from "hono";
import { log } from "@/lib/log";
import { ACCOUNT_ENDPOINTS } from "./api/accounts";
import { CHARGE_ENDPOINTS } from "./api/charges";
import { respond, serveEndpoint } from "./api/serve-endpoint";
import { SESSION_ENDPOINTS } from "./api/sessions";
import { TRANSFER_ENDPOINTS } from "./api/transfers";
import { SANDBOX_KEY } from "./cards";
import { controlRoutes } from "./controls";
import { ApiError } from "./errors";
import { errorPage } from "./pages/error";
import { FONT_PATH, fontResponse } from "./pages/look";
import { onboardingRoutes } from "./pages/onboarding";
import { paymentRoutes } from "./pages/payment";
import type { Sandbox } from "./sandbox";

// Stripe takes the key as a bearer token, or as the user name that `curl -u` sends.
const CREDENTIALS: string[] = [`Bearer ${SANDBOX_KEY}`, `Basic ${btoa(`${SANDBOX_KEY}:`)}`];

function requireKey({ req }: Context, next: Next): Promise<void> {
  if (CREDENTIALS.includes(req.header("authorization") ?? "")) return next();
  throw new ApiError(401, `Invalid API Key provided. The sandbox's key is ${SANDBOX_KEY}.`);
}

function answerError(error: Error, { req }: Context): Response | Promise<Response> {
  if (!(error instanceof ApiError)) log().error({ err: error }, "The sandbox failed");
  const known =
    error instanceof ApiError ? error : new ApiError(500, "The sandbox failed.", { type: "api_error" });
  return /^\/(v1|controls)\//.test(req.path) ? respond(known) : errorPage(known.status);
}

export function createApp(sandbox: Sandbox): Hono {
  const app = new Hono();
  app.get(FONT_PATH, fontResponse);
  app.use("/controls/*", requireKey);
  app.route("/controls", controlRoutes(sandbox));

  app.use((_context, next) => {
    if (sandbox.faults.down)
      throw new ApiError(503, "The sandbox was told to be down.", { type: "api_error" });
    return next();
  });

  app.use("/v1/*", requireKey);
  for (const endpoint of [
    ...SESSION_ENDPOINTS,
    ...TRANSFER_ENDPOINTS,
    ...CHARGE_ENDPOINTS,
    ...ACCOUNT_ENDPOINTS,
  ]) {
    app.on(endpoint.method, endpoint.path, (context) => serveEndpoint(sandbox, endpoint, context));
  }
  app.route("/", paymentRoutes(sandbox));
  app.route("/", onboardingRoutes(sandbox));

  app.onError(answerError);
  app.notFound((context) =>
    answerError(
      new ApiError(404, `Unrecognized request URL (${context.req.method}: ${context.req.path}).`),
      context,
    ),
  );
  return app;
}
