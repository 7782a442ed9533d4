import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseConsole } from "@/lib/console";
import { findMissingIndices, openPage } from "@/lib/notebook/pages";
import { cellsOf } from "@/lib/notebook/run";
import { runNotebook } from "@/lib/notebook/run/headless";

const FOLDER = new URL("../../../shared/data/pages/", import.meta.url);

/** The last example of each has `...` in its body, so it gets a notice and is not sent. */
const SKETCHED = ["match.md", "terms-set.md"];

/** Read from the raw text, so that it owes nothing to the importer. Sketches are left out. */
function requestLines(page: string): string[] {
  const sketches = /^-{4,}\n(?:(?!-{4}).*\n)*-{4,}\n\/\/ NOTCONSOLE/gm;
  const lines = page.replace(sketches, "").matchAll(/^(GET|PUT|POST|DELETE|HEAD) \/?(\S+)/gm);
  return Array.from(lines, ([, method, path]) => `${method} /${path}`);
}

test.each(readdirSync(FOLDER))(
  "every request of %s becomes a cell, and no answer does",
  async (name) => {
    const text = readFileSync(new URL(name, FOLDER), "utf8");
    const notebook = openPage(text, name);
    const parsed = cellsOf(notebook).map(({ source }) => parseConsole(source));
    const problems = parsed.flatMap((cell) => cell.problems.map(({ message }) => message));
    expect(problems).toEqual(SKETCHED.includes(name) ? [expect.stringContaining("sketch")] : []);
    const requests = parsed.flatMap((cell) => cell.requests);
    expect(requests.map(({ method, path }) => `${method} ${path}`)).toEqual(requestLines(text));
    expect(openPage(text).blocks).toEqual(notebook.blocks);

    const prose = notebook.blocks.flatMap((block) =>
      block.kind === "prose" ? block.markdown : [],
    );
    expect(prose.join("\n")).not.toMatch(/\{%|\{\{site|\{:|CONSOLE|TEST|<details|<<\w/);
    const missing = findMissingIndices(notebook).map((index) => index.name);
    expect(missing).toEqual(name === "rank-eval.asciidoc" ? ["twitter"] : []);

    const statuses = (await runNotebook(notebook)).flatMap(({ exchanges }) =>
      exchanges.map(({ answer }) => answer.status),
    );
    expect(statuses.filter((status) => status >= 400)).toEqual([]);
  },
);
