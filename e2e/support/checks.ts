import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const WIDTHS = [360, 1280];

/** At a phone's width and a laptop's: axe finds nothing, and the page does not scroll sideways. */
export async function expectAccessible(page: Page) {
  const original = page.viewportSize();
  // After a navigation in the browser, the title can arrive later than the content.
  await expect(page).toHaveTitle(/./);

  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 800 });
    await page.evaluate(finishTransitions);

    const { violations } = await new AxeBuilder({ page })
      .options({ resultTypes: ["violations"] })
      .setLegacyMode()
      .analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
    );
    expect(found, `${page.url()} at ${width} px`).toEqual([]);

    const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
    expect(pageWidth, `the width of ${page.url()}`).toBeLessThanOrEqual(width);
  }
  if (original) await page.setViewportSize(original);
}

function finishTransitions() {
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  }
}

function reportLayoutShifts() {
  type Shift = PerformanceEntry & { value?: number; hadRecentInput?: boolean; sources?: { node?: Node }[] };

  new PerformanceObserver((list) => {
    const shifts: Shift[] = list.getEntries();
    for (const { value, hadRecentInput, sources = [] } of shifts) {
      if (hadRecentInput) continue;
      const moved = sources.map(({ node }) => (node instanceof Element ? node.outerHTML : node?.textContent));
      console.error(`Layout shift of ${value}: ${moved.map((text) => text?.slice(0, 120)).join(", ")}`);
    }
  }).observe({ type: "layout-shift", buffered: true });
}

/**
 * Collects console errors, uncaught errors (a failed hydration is one) and layout shifts.
 * Call it before the first `goto`, and end with `expect(problems).toEqual([])`.
 */
export async function watchPage(page: Page, { ignore }: { ignore?: RegExp } = {}) {
  const problems: string[] = [];
  const report = (problem: string) => {
    if (!ignore?.test(problem)) problems.push(`${page.url()}: ${problem}`);
  };

  page.on("pageerror", (error) => report(error.message));
  page.on("console", (message) => {
    if (message.type() === "error" || /hydrat/i.test(message.text())) report(message.text());
  });
  await page.addInitScript(reportLayoutShifts);
  return problems;
}
