import type { Router } from "../router";
import { describeApi } from "./document";
import { referencePage } from "./page";

/** Serves the description of all of `api`'s routes, for programs and for people. */
export function addReference(api: Router): void {
  let json: string | undefined;
  function documentText(): string {
    json ??= JSON.stringify(describeApi(api));
    return json;
  }

  api.get("/api/v1/openapi.json", (context) =>
    context.body(documentText(), 200, { "content-type": "application/json" }),
  );
  api.get("/api/v1/docs", (context) => context.html(referencePage(JSON.parse(documentText()))));
}
