import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** `within` is a selector; without it the whole page is checked. */
export async function expectAccessible(page: Page, within?: string) {
  const axe = new AxeBuilder({ page })
    // Every rule runs, but only violations are described.
    .options({ resultTypes: ["violations"] })
    // The other mode opens a second tab for each check, and is needed only to see into frames.
    .setLegacyMode(page.frames().length === 1);
  const { violations } = await (within ? axe.include(within) : axe).analyze();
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
