import type { IncomingMessage, ServerResponse } from "node:http";
import { problemOf } from "@/api/problem";

const API_PATH: RegExp = /^\/(api\/|media\/|kit\/|embed\.js)/;

const HEADINGS: Record<number, string> = { 404: "Nothing lives here", 503: "Back in a moment" };

export function isApiPath(url: string): boolean {
  return API_PATH.test(url);
}

/** A page that needs neither Next nor the database. One that says "unavailable" tries again by itself. */
function noticePage(status: number, detail: string): string {
  const heading = HEADINGS[status] ?? "That did not work";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading}</title>
<link rel="icon" href="data:,">
<style>
  body { display: grid; place-items: center; min-height: 100dvh; margin: 0; background: #f4f4f0; font: 18px/1.5 system-ui }
  main { max-width: 26rem; margin: 1rem; padding: 2rem; border: 1px solid; border-radius: 8px; background: #fff; box-shadow: 6px 6px #ff90e8 }
  h1 { margin: 0; line-height: 1.1 }
</style>
<main><h1>${heading}</h1><p>${Bun.escapeHTML(detail)}</p></main>
${status === 503 ? "<script>setTimeout(() => location.reload(), 3000)</script>" : ""}
</html>`;
}

/** Answers with a problem document on the API, and with a page elsewhere. */
export async function sendFailure(
  request: IncomingMessage,
  response: ServerResponse,
  error: unknown,
): Promise<void> {
  const problem = problemOf(error);
  const { status } = problem;
  const headers = Object.fromEntries(problem.headers);
  const document = await problem.text();
  if (response.headersSent) return void response.destroy();

  // What is left of the body is read and dropped, so that a client that is still sending sees the answer.
  request.resume();
  const url = request.url ?? "";
  if (url.startsWith("/api/v1/")) headers["access-control-allow-origin"] = "*";
  if (!isApiPath(url)) headers["content-type"] = "text/html; charset=utf-8";
  response.writeHead(status, headers);
  response.end(isApiPath(url) ? document : noticePage(status, JSON.parse(document).detail));
}
