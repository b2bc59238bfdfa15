const SCRIPT: RegExp = /<script src=(?="\/_next\/)/g;
const SCRIPT_PRELOAD: RegExp = /<link rel="preload" as="script"[^>]*>/g;
const END: string = "</body></html>";

// A tab that opens in the background is not painted, hence the timer. Asking for all at once would be a long task.
const LOADER: string = `<script>{
const load = () => document.querySelectorAll("script[data-src]").forEach((s) => setTimeout(() => s.src ||= s.dataset.src));
setTimeout(load, 1000);
new PerformanceObserver(load).observe({ type: "paint", buffered: true });
}</script>`;

/** Home, categories, shops and products. */
export function isCataloguePath(path: string): boolean {
  return /^\/($|categories\/|tenants\/)/.test(path);
}

/** Has a page fetch its scripts once it shows, so that they take no time from its text and pictures. */
export function withScriptsAfterPaint(html: string): string {
  if (!html.endsWith(END)) return html;
  const page = html.slice(0, -END.length).replace(SCRIPT_PRELOAD, "").replace(SCRIPT, "<script data-src=");
  return page + LOADER + END;
}
