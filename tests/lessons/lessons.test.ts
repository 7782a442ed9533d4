import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readVocabularies } from "@/app/read-vocabulary";
import { referenceFor } from "@/lib/assist/reference";
import { referenceTopics } from "@/lib/reference/topics";
import { headingId } from "@/components/prose/markdown-tree";
import { WIDGETS } from "@/components/widgets/registry";
import { parseNotebook } from "@/lib/notebook/file";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { dialectsOf } from "@/lib/course/lessons/lesson";
import { cellsOf } from "@/lib/notebook/run";
import { prebuild, runNotebook } from "@/lib/notebook/run/headless";
import { faultsOf } from "./cell-faults";
import { claimsOf, withClaims } from "./claims";
import { course, isShown, lessons, lessonsInDialects } from "./support";

function expectNoFaults(notebook, runs) {
  const faults = cellsOf(notebook).flatMap((block, index) =>
    (isShown(notebook, index) ? faultsOf(block, runs[index]) : []).map(
      (fault) => `cell ${index + 1}: ${fault}`,
    ),
  );
  expect(faults).toEqual([]);
}

const proseOf = ({ parts }) =>
  parts
    .flatMap(({ markdown, explanation, nudge, hint }) => [markdown, explanation, nudge, hint])
    .join("\n");

test.each(lessonsInDialects)(
  "the cells of $slug give what it says they do in $dialect",
  async (lesson) => {
    const claims = claimsOf(lesson);
    const notebook = withClaims(lesson.notebook, claims);
    const runs = await runNotebook(notebook);
    const runOf = (cell) => runs[cellsOf(notebook).indexOf(cell)];
    expectNoFaults(lesson.notebook, cellsOf(lesson.notebook).map(runOf));
    for (const { words, cell, read, expected } of claims) {
      expect(proseOf(lesson)).toContain(words);
      expect.soft(read(JSON.parse(runOf(cell).exchanges[0].answer.body)), words).toEqual(expected);
    }
  },
);

describe.each(lessons)("$slug", (lesson) => {
  test("it offers the switch in just those dialects that lack one of its cells", () => {
    const lacking = DIALECT_NAMES.filter((name) =>
      cellsOf(lesson.notebook).some(
        (block, index) =>
          !dialectsOf(block).includes(name) &&
          isShown({ ...lesson.notebook, dialect: name }, index),
      ),
    );
    const offers = proseOf(lesson).matchAll(/^<!-- only: (.*) -->\n+> \[!SWITCH\]/gm);
    expect(new Set([...offers].flatMap(([, names]) => names.split(" ")))).toEqual(new Set(lacking));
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

test("each link from a lesson to the reference names something that runs", async () => {
  const topics = referenceTopics(await readVocabularies());
  const pages = new Set(topics.map(({ subject, name }) => referenceFor(subject, name)));
  const links = lessons.flatMap(
    (lesson) => proseOf(lesson).match(/(?<=\()\/reference\/\w+\/[^)#]+/g) ?? [],
  );
  expect(links).not.toEqual([]);
  expect(links.filter((link) => !pages.has(link))).toEqual([]);
});

test.each(DIALECT_NAMES)("the home page's cell finds something in %s", async (dialect) => {
  const notebook = { ...parseNotebook(readFileSync("content/home.md", "utf8")), dialect };
  expectNoFaults(notebook, await runNotebook(notebook));
});

test("a page carries an answer once for all the dialects that give it", async () => {
  const prebuilt = await prebuild(course.lessons.get("first-search").notebook);
  const [scored, , unscored] = prebuilt.map((variants) => variants.map(({ dialects }) => dialects));
  expect(scored).toEqual([["elasticsearch-9", "opensearch-2"], ["opensearch-3"]]);
  expect(unscored).toEqual([DIALECT_NAMES]);
});
