import { getPublicSettings } from "@/lib/public-settings";
import type { Router } from "../router";

export type ApiDocument = ReturnType<Router["getOpenAPI31Document"]>;

/** Made from the schemas that check requests, so the two cannot drift apart. */
export function describeApi(api: Router): ApiDocument {
  const document = api.getOpenAPI31Document({
    openapi: "3.1.0",
    info: {
      title: "Funroad API",
      version: "1",
      description:
        "JSON, with amounts in the currency's minor unit. Errors are RFC 9457 problems with a code. " +
        "Any site may call the routes that need no key. A request body is at most 1 MB.",
    },
    servers: [{ url: getPublicSettings().publicUrl }],
  });
  const sellerKey = {
    type: "http",
    scheme: "bearer",
    description: "A shop's API key, for that shop alone",
  } as const;
  return { ...document, components: { ...document.components, securitySchemes: { sellerKey } } };
}
