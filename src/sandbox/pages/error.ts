import { html } from "hono/html";
import { notice } from "./layout";

export function errorPage(status: number): Promise<Response> {
  return status < 500
    ? notice("Nothing here", html`<p>Go back to the marketplace and start again from there.</p>`, status)
    : notice("The sandbox is down", html`<p>Please try again in a moment.</p>`, status);
}
