import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import axe from "axe-core";

/** Every rule runs, but only violations are described. */
const OPTIONS: axe.RunOptions = { resultTypes: ["violations"] };

/** The builder sees into frames, but loads axe anew and opens a second tab for each check. */
async function runAxe(page: Page, within?: string) {
  if (page.frames().length > 1) {
    const builder = new AxeBuilder({ page }).options(OPTIONS);
    return (await (within ? builder.include(within) : builder).analyze()).violations;
  }
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(
    async ([within, options]) => (await window.axe.run(within ?? document, options)).violations,
    [within, OPTIONS] as const,
  );
}

/** `within` is a selector; without it the whole page is checked. */
export async function expectAccessible(page: Page, within?: string) {
  const violations = await runAxe(page, within);
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
  expect(found).toEqual([]);
}

/** Checks at the width of a phone, and then restores the viewport. */
export async function expectNoSidewaysScroll(page: Page, width = 375) {
  const viewport = page.viewportSize();
  await page.setViewportSize({ width, height: 800 });
  const overflow = () =>
    page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );
  await expect.poll(overflow, { message: "pixels of sideways scroll" }).toBe(0);
  if (viewport) await page.setViewportSize(viewport);
}
