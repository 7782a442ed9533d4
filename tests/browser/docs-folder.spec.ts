import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cleanUp, newFolder, startServer } from "../server/support";
import {
  cellAt,
  expect,
  expectAccessible,
  expectHits,
  expectNoSidewaysScroll,
  test,
} from "./support";

test.afterAll(cleanUp);

const OWL =
  '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="1500"><circle r="400"/></svg>';
const pageWith = (id: string) =>
  `# Owls\n\n\`\`\`json\nPUT owls/_doc/${id}\n{}\n\`\`\`\n\n\`\`\`json\nGET owls/_search\n\`\`\`\n\n![An owl](../owl.svg)\n\n## At night\n\n[Up](#owls)`;

test("a served folder has an outline, and a page follows its file", async ({ page }) => {
  const docs = newFolder();
  mkdirSync(join(docs, "birds"));
  writeFileSync(join(docs, "index.md"), "# Home\n\nSee [the owls](birds/owls.md#at-night).");
  writeFileSync(join(docs, "owl.svg"), OWL);
  writeFileSync(join(docs, "birds/owls.md"), pageWith("1"));
  const { url } = await startServer({ args: [docs], env: { SCOREBOOK_SITE: "" } });

  await page.goto(url);
  await expect(page.getByRole("navigation", { name: "Outline" }).getByRole("link")).toHaveText([
    "Home",
    "Owls",
  ]);
  await page.getByRole("link", { name: "the owls" }).click();
  await expect(page.getByRole("img", { name: "An owl" })).toHaveJSProperty("naturalWidth", 900);
  await expect(page.getByRole("heading", { name: "At night" })).toBeInViewport();
  await page.getByRole("link", { name: "Up", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Owls" })).toBeInViewport();
  await expectHits(cellAt(page, 1), ["1"]);
  writeFileSync(join(docs, "birds/owls.md"), pageWith("2"));
  await expectHits(cellAt(page, 1), ["2"]);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await page.close();
});
