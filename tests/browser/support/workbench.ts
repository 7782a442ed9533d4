import { expect, type Page } from "@playwright/test";

/** Opens the workbench, and waits for its first scores. */
export async function openWorkbench(page: Page, site = "") {
  await page.goto(`${site}/workbench`);
  const bench = page.locator("[data-workbench]");
  await expect(bench.locator("> [data-state=done]")).toBeVisible({ timeout: 60_000 });
  return bench;
}

/** A metric's row of means: the baseline's, and the candidate's. */
export async function expectMeans(page: Page, metric: string, means: string[], timeout = 15_000) {
  const row = page.getByRole("table", { name: "Mean scores" }).getByRole("row", {
    name: new RegExp(`^${metric} `),
  });
  await expect(page.locator("[data-workbench] > [data-state=done]")).toBeVisible({ timeout });
  await expect(row.getByRole("cell")).toHaveText([...means, /./], { timeout });
}
