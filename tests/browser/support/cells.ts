import { deflateRawSync } from "node:zlib";
import { expect, type FrameLocator, type Locator, type Page } from "@playwright/test";

/** A negative index counts from the end. */
export function cellAt(page: Page | FrameLocator, index: number): Locator {
  return page.locator("[data-cell]").nth(index);
}

export function editorOf(cell: Locator): Locator {
  return cell.locator(".cm-content");
}

/** Replaces the whole text, as a paste would. */
export async function setSource(cell: Locator, source: string) {
  // An embedded cell loads its editor only when it is used.
  await cell
    .getByLabel(/^Request of cell/)
    .first()
    .focus();
  await editorOf(cell).press("ControlOrMeta+a");
  await cell.page().keyboard.insertText(source);
}

export async function run(cell: Locator, state: "done" | "error" = "done") {
  await cell.getByRole("button", { name: "Run", exact: true }).click();
  await expect(cell).toHaveAttribute("data-state", state);
}

/** Waits until the cell lists the hits with these ids, in this order. */
export async function expectHits(cell: Locator, ids: string[]) {
  const listed = () =>
    cell.locator("[data-hit]").evaluateAll((hits) => hits.map((hit) => hit.dataset.hit));
  await expect.poll(listed).toEqual(ids);
}

/** The fragment of a `/play` or `/embed` link to a notebook file. */
export function fragmentOf(markdown: string): string {
  return `#v1=${deflateRawSync(markdown).toString("base64url")}`;
}

/** Opens a notebook of these cells in `/play`. */
export async function openCells(page: Page, sources: string[], datasets: string[] = []) {
  const fences = sources.map((source) => `\`\`\`console\n${source}\n\`\`\``).join("\n\n");
  const markdown = `---\ntitle: Test\ndatasets: [${datasets.join(", ")}]\n---\n\n${fences}\n`;
  await page.goto(`/play${fragmentOf(markdown)}`);
  await expect(page.locator("[data-cell] .cm-content")).toHaveCount(sources.length);
}
