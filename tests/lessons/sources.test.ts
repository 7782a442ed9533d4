import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { course } from "./support";

const rows = readFileSync("docs/sources.md", "utf8").match(/^\| \d+ .*/gm);

function isLesson(title: string, path: string) {
  if (path === "content/rank-eval.md")
    return readFileSync(path, "utf8").includes(`title: ${title}\n`);
  const slug = /^content\/lessons\/.*\/\d+-(.*)\.md$/.exec(path)?.[1];
  return existsSync(path) && course.lessons.get(slug)?.notebook.title === title;
}

test("each of the 24 sources leads to a lesson, by its title", () => {
  expect(rows).toHaveLength(24);
  for (const row of rows) {
    const links = [...row.matchAll(/\[(.*?)\]\(\.\.\/(.*?)\)/g)];
    expect(links.length, row).toBeGreaterThan(0);
    for (const [link, title, path] of links) expect(isLesson(title, path), link).toBe(true);
  }
});
