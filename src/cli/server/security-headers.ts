import type { Settings } from "@/lib/config";

function contentSecurityPolicy({ publicUrl, shopUrls, sandboxUrl }: Settings, dev: boolean): string {
  const ours = ["'self'", publicUrl];
  if (shopUrls === "subdomain") ours.push(publicUrl.replace("://", "://*."));

  const directives = {
    "default-src": ours,
    // Next sends a page's data in inline scripts, and a page that is cached whole can carry no nonce.
    "script-src": [...ours.slice(0, 2), "'unsafe-inline'", ...(dev ? ["'unsafe-eval'"] : [])],
    "script-src-attr": ["'none'"],
    "style-src": ["'self'", "'unsafe-inline'"],
    "img-src": [...ours, "data:", "blob:"],
    // A browser also applies this to the redirect that answers a form.
    "form-action": [...ours, sandboxUrl ?? "https://*.stripe.com"],
    "frame-ancestors": ["'self'"],
    "base-uri": ["'none'"],
    "object-src": ["'none'"],
  };
  return Object.entries(directives)
    .map(([name, sources]) => `${name} ${sources.join(" ")}`)
    .join("; ");
}

/** For whatever a browser may show as a page. */
export function pageHeaders(settings: Settings, dev: boolean): [string, string][] {
  const headers: [string, string][] = [
    ["content-security-policy", contentSecurityPolicy(settings, dev)],
    ["referrer-policy", "strict-origin-when-cross-origin"],
  ];
  if (settings.publicUrl.startsWith("https:"))
    headers.push(["strict-transport-security", "max-age=31536000"]);
  return headers;
}
