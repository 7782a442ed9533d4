import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { headingId } from "@/components/prose/markdown-tree";
import { WIDGETS } from "@/components/widgets/registry";
import { compareWithExpected, describeDifference, parseNotebook } from "@/lib/notebook/file";
import { isMarked } from "@/lib/course/lessons/lesson";
import { cellsOf, isRefusal } from "@/lib/notebook/run";
import { runNotebook } from "@/lib/notebook/run/headless";
import { course, lessons } from "./support";

/** A cell must work and find something, unless its `console-result` says otherwise. */
function faultsOf(block, { cell, exchanges }) {
  if (cell.problems.length > 0) return cell.problems.map(({ message }) => message);
  const answers = exchanges.map(({ answer }) => answer);
  if (block.expected !== undefined) {
    const bodies = answers.map(({ body }) => body);
    return compareWithExpected(block.expected, bodies).map(describeDifference);
  }
  if (isMarked(block, "exercise")) {
    return answers.filter(({ status }) => status >= 500).map(({ body }) => body);
  }
  const isFruitless = /"errors":\s*true|"total":\s*\{\s*"value":\s*0\b|"tokens":\s*\[\s*\]/;
  return answers
    .filter((answer) => isRefusal(answer) || isFruitless.test(answer.body))
    .map(({ body }) => body);
}

function expectNoFaults(notebook, runs) {
  const faults = cellsOf(notebook).flatMap((block, index) =>
    faultsOf(block, runs[index]).map((fault) => `cell ${index + 1}: ${fault}`),
  );
  expect(faults).toEqual([]);
}

const proseOf = ({ parts }) =>
  parts.map((part) => part.markdown ?? part.explanation ?? part.hint ?? "").join("\n");

describe.each(lessons)("$slug", (lesson) => {
  test("its cells give what they should", async () => {
    expectNoFaults(lesson.notebook, await runNotebook(lesson.notebook));
  });

  test("its widgets and the lessons that it links to exist", () => {
    const widgets = lesson.parts.filter(({ kind }) => kind === "widget");
    expect(widgets.filter(({ name }) => !WIDGETS.has(name))).toEqual([]);
    for (const [link, slug, anchor] of proseOf(lesson).matchAll(
      /\(\/learn\/([^)#]*)#?([^)]*)\)/g,
    )) {
      const linked = course.lessons.get(slug);
      expect(linked, link).toBeDefined();
      const headings = [...proseOf(linked).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
        headingId(text),
      );
      expect(["", ...headings], link).toContain(anchor);
    }
  });
});

test("the home page's cell finds something", async () => {
  const notebook = parseNotebook(readFileSync("content/home.md", "utf8"));
  expectNoFaults(notebook, await runNotebook(notebook));
});
