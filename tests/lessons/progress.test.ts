import { expect, test } from "vitest";
import { EMPTY_NOTEBOOK } from "@/lib/notebook/file";
import { LessonProgress } from "@/lib/course/lessons/progress";
import { cellsOf } from "@/lib/notebook/run";
import released from "../fixtures/v1/lesson-progress.json";

const lessonOf = (...sources) => ({
  ...EMPTY_NOTEBOOK,
  blocks: sources.map((source) => ({ kind: "cell", source })),
});
const sourcesOf = ({ notebook }) => cellsOf(notebook).map(({ source }) => source);

/** Gives a function that opens the same storage anew, as a reload or another tab would. */
function browser(items = {}) {
  const store = {
    getItem: (key) => items[key] ?? null,
    setItem: (key, text) => (items[key] = text),
  };
  return () => new LessonProgress(() => store);
}

test("progress stored by the first release still opens", () => {
  const progress = browser({ ...released })();
  const restored = progress.restore("example", lessonOf("GET /a", "GET /b", "GET /a"));
  expect(sourcesOf(restored)).toEqual(["GET /a", "GET /b", "GET /mine"]);
  expect([progress.isSolved("example"), progress.isSolved("other")]).toEqual([true, false]);
});

test("an edit follows its cell when the lesson gains and reorders cells", () => {
  const open = browser();
  open().saveEdit("x", lessonOf("GET /a", "GET /b"), 0, "GET /mine");
  const restored = open().restore("x", lessonOf("GET /new", "GET /b", "GET /a"));
  expect(sourcesOf(restored)).toEqual(["GET /new", "GET /b", "GET /mine"]);
});

test("an edit whose cell was rewritten attaches to no other, and is kept until discarded", () => {
  const open = browser();
  const changed = lessonOf("GET /rewritten", "GET /b");
  open().saveEdit("x", lessonOf("GET /a", "GET /b"), 0, "GET /mine");
  open().saveEdit("x", changed, 1, "GET /later");
  expect(sourcesOf(open().restore("x", changed))).toEqual(["GET /rewritten", "GET /later"]);
  expect(open().restore("x", changed).orphans).toEqual(["GET /mine"]);
  open().discardOrphans("x", changed);
  expect(open().restore("x", changed).orphans).toEqual([]);
  expect(sourcesOf(open().restore("x", changed))).toEqual(["GET /rewritten", "GET /later"]);
});

test("discarded edits can be brought back, beside those made since", () => {
  const progress = browser()();
  const changed = lessonOf("GET /rewritten", "GET /b");
  progress.saveEdit("x", lessonOf("GET /a", "GET /b"), 0, "GET /mine");
  const undo = progress.discardOrphans("x", changed);
  progress.saveEdit("x", changed, 1, "GET /later");
  undo();
  expect(progress.restore("x", changed).orphans).toEqual(["GET /mine"]);
  expect(sourcesOf(progress.restore("x", changed))).toEqual(["GET /rewritten", "GET /later"]);
});

test("an edit that has become the page's own text is not shown as lost", () => {
  const progress = browser()();
  progress.saveEdit("x", lessonOf("GET /a"), 0, "GET /mine\n");
  expect(progress.restore("x", lessonOf("GET /mine")).orphans).toEqual([]);
});

test("resetting a cell forgets its edit, and two tabs keep each other's", () => {
  const open = browser();
  const [one, other, lesson] = [open(), open(), lessonOf("GET /a", "GET /b", "GET /c")];
  one.saveEdit("x", lesson, 0, "GET /1");
  other.saveEdit("x", lesson, 1, "GET /2");
  one.saveEdit("x", lesson, 2, "GET /3");
  other.saveEdit("x", lesson, 0, "GET /a");
  expect(sourcesOf(open().restore("x", lesson))).toEqual(["GET /a", "GET /2", "GET /3"]);
});

test("with storage blocked, progress lasts for the visit", () => {
  const progress = new LessonProgress(() => {
    throw new DOMException("blocked", "SecurityError");
  });
  progress.saveEdit("x", lessonOf("GET /a"), 0, "GET /mine");
  progress.markSolved("x");
  expect(progress.isSolved("x")).toBe(true);
  expect(sourcesOf(progress.restore("x", lessonOf("GET /a")))).toEqual(["GET /mine"]);
});

test.each(["{", "null", '{"edits":[null,3,{"source":1}]}'])(
  "damaged storage %s is harmless",
  (text) => {
    const lesson = lessonOf("GET /a");
    const progress = browser({ "scorebook:v1:lesson:x": text })();
    expect(progress.restore("x", lesson)).toEqual({ notebook: lesson, orphans: [] });
  },
);
