import { html, raw } from "hono/html";
import { FONT_PATH, ICON, STYLES } from "./look";

/** Whatever is put into it has been escaped. */
export type Html = ReturnType<typeof html>;

const HEADERS: Record<string, string> = {
  "content-type": "text/html; charset=utf-8",
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'none'; style-src 'unsafe-inline'; font-src 'self'; img-src data:; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};

// Without the `expect` link a busy browser paints half a row, and moves it when the rest is parsed.
export async function page(title: string, content: Html, status: number = 200): Promise<Response> {
  const document = await html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Payment sandbox</title>
        <link rel="icon" href="${ICON}" />
        <link rel="preload" href="${FONT_PATH}" as="font" type="font/woff2" crossorigin />
        <link rel="expect" href="#content" blocking="render" />
        <style>${raw(STYLES)}</style>
      </head>
      <body>
        <header><strong>Funroad's payment sandbox.</strong> No real money moves here.</header>
        <main id="content">${content}</main>
      </body>
    </html>`;
  return new Response(String(document), { status, headers: HEADERS });
}

/** A page that is one card. */
export function notice(title: string, content: Html, status?: number): Promise<Response> {
  return page(title, html`<div class="narrow card raised stack"><h1>${title}</h1>${content}</div>`, status);
}

export function redirect(url: string, status: 302 | 303 = 303): Response {
  return new Response(null, { status, headers: { location: new URL(url).href } });
}
