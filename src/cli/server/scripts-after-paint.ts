// Home, categories and shops. They are links and forms, which work before any script does.
const LIST_PATH: RegExp = /^\/($|categories\/|tenants\/[^/]+$)/;

const SCRIPT: RegExp = /<script src=(?="\/_next\/)/g;
const SCRIPT_PRELOAD: RegExp = /<link rel="preload" as="script"[^>]*>/g;
const END: string = "</body></html>";

// A tab that opens in the background is not painted, hence the timer.
const LOADER: string = `<script>{
const load = () => document.querySelectorAll("script[data-src]:not([src])").forEach((s) => s.src = s.dataset.src);
setTimeout(load, 1000);
new PerformanceObserver(load).observe({ type: "paint", buffered: true });
}</script>`;

/** Has a list of products fetch its scripts once it shows, so that they take no time from its text and pictures. */
export function withScriptsAfterPaint(path: string, html: string): string {
  if (!LIST_PATH.test(path) || !html.endsWith(END)) return html;
  const page = html.slice(0, -END.length).replace(SCRIPT_PRELOAD, "").replace(SCRIPT, "<script data-src=");
  return page + LOADER + END;
}
