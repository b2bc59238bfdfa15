import { createRoute, z } from "@hono/zod-openapi";
import { clientAddress, enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";
import { userText } from "@/lib/validation";
import { verifyLicense } from "@/modules/library/server/licenses";
import { answer, createRouter, jsonBody, type Router, refusal } from "../router";

const LICENSE_CHECKS: RateLimit = { name: "license-check", max: 100, seconds: 60 };

const checkSchema = z.object({
  productId: userText(100),
  key: userText(200).meta({ description: "Letter case and outer spaces do not matter" }),
  countUse: z.boolean().optional().meta({ description: "`false` checks the key without adding to `uses`" }),
});

export const licenseRoutes: Router = createRouter();

licenseRoutes.openapi(
  createRoute({
    method: "post",
    path: "/api/v1/licenses/verify",
    tags: ["Licences"],
    summary: "Verify a licence key",
    request: { body: jsonBody(checkSchema, "The key and the product that it should open") },
    responses: {
      200: answer(
        z.object({ valid: z.boolean(), uses: z.int() }),
        "Whether the key is valid, and how often it has been verified, this time included",
      ),
      422: refusal("The request is not valid"),
      429: refusal("Too many checks from this address"),
    },
  }),
  async (context) => {
    await enforceRateLimit(LICENSE_CHECKS, clientAddress(context.req.raw.headers));
    const { productId, key, countUse } = context.req.valid("json");
    return context.json(await verifyLicense(productId, key, countUse), 200);
  },
);
