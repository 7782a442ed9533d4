import { expect, test } from "vitest";
import { courseOf } from "@/lib/course/lessons/course";
import { parseLesson } from "@/lib/course/lessons/lesson";

const lesson = (...body) => `---\ntitle: T\ndescription: D\n---\n\n${body.join("\n\n")}`;
const cell = (meta, source = "GET /") => `\`\`\`console ${meta}\n${source}\n\`\`\``;
const chapter = "---\ntitle: Chapter\n---\nAbout.";

test("a lesson is divided into prose, widgets, guesses and exercises", () => {
  const { parts, notebook } = parseLesson(
    lesson(
      cell("guess"),
      "Because.\n\n## Next\n\n<!-- widget: shop -->\n\nTask.",
      cell("exercise ordered"),
      "A nudge.\n\nA hint.\n\nMore.",
      cell("solution", "GET /secret"),
    ),
  );
  expect(parts).toMatchObject([
    { kind: "guess", index: 0, explanation: "Because.\n\n" },
    { kind: "prose", markdown: "## Next\n\n" },
    { kind: "widget", index: 1, name: "shop" },
    { kind: "prose" },
    {
      kind: "exercise",
      index: 1,
      nudge: "A nudge.",
      hint: "A hint.\n\nMore.",
      solution: "GET /secret",
      isOrdered: true,
    },
  ]);
  expect(JSON.stringify(notebook.blocks)).not.toMatch(/secret|nudge|hint/);
});

test("lessons are numbered without gaps, and a chapter with none is left out", () => {
  const files = {
    "07-c/09-last.md": lesson(),
    "07-c/chapter.md": chapter,
    "02-b/chapter.md": chapter,
    "01-a/chapter.md": chapter,
    "01-a/05-second.md": lesson(),
    "01-a/01-first.md": lesson(),
  };
  const { chapters } = courseOf(new Map(Object.entries(files)));
  expect(
    chapters.map(({ lessons }) => lessons.map(({ number, slug }) => `${number} ${slug}`)),
  ).toEqual([["1.1 first", "1.2 second"], ["2.1 last"]]);
});

test.each([
  [{ "01-a/first.md": lesson() }, /01-a\/first.md: name it like/],
  [{ "01-a/01-x.md": lesson() }, /needs a chapter.md/],
  [{ "01-a/01-x.md": lesson(), "02-b/01-x.md": lesson() }, /another lesson is named x/],
  [{ "01-a/01-x.md": "No front matter." }, /01-x.md: .*title and a description/],
  [{ "01-a/01-x.md": lesson(cell("exercise"), cell("solution")) }, /needs a hint/],
  [{ "01-a/01-x.md": lesson(cell("exercise"), "One.", cell("solution")) }, /two paragraphs/],
])("an author's mistake is named: %#", (files, message) => {
  expect(() => courseOf(new Map(Object.entries(files)))).toThrow(message);
});

test.each([cell('only="opensearch-2 solr"'), "<!-- only: solr -->\nText."])(
  "a dialect that does not exist is named in the error for %j",
  (text) => expect(() => parseLesson(lesson(text))).toThrow(/not "solr"/),
);
