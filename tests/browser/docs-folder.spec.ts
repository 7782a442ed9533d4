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

const pageWith = (id: string) =>
  `# Owls\n\n\`\`\`json\nPUT owls/_doc/${id}\n{}\n\`\`\`\n\n\`\`\`json\nGET owls/_search\n\`\`\`\n`;

test("a served folder has an outline, and a page follows its file", async ({ page }) => {
  const docs = newFolder();
  mkdirSync(join(docs, "birds"));
  writeFileSync(join(docs, "index.md"), "# Home\n\nSee [the owls](birds/owls.md).");
  writeFileSync(join(docs, "birds/owls.md"), pageWith("1"));
  const { url } = await startServer({ args: [docs], env: { SCOREBOOK_SITE: "" } });

  await page.goto(url);
  await expect(page.getByRole("navigation", { name: "Outline" }).getByRole("link")).toHaveText([
    "Home",
    "Owls",
  ]);
  await page.getByRole("link", { name: "the owls" }).click();
  await expectHits(cellAt(page, 1), ["1"]);
  writeFileSync(join(docs, "birds/owls.md"), pageWith("2"));
  await expectHits(cellAt(page, 1), ["2"]);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await page.close();
});
