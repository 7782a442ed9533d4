import { describe, expect, test } from "vitest";
import { parseConsole } from "@/lib/console";
import { cellsOf, isWrite, withCellSource } from "@/lib/notebook/run";
import { runNotebook } from "@/lib/notebook/run/headless";
import { ANSWERS } from "./answers";
import { course, exercisesOf, lessonsInDialects, verdictOn, withSolutions } from "./support";

const isSolvable = (lesson) => exercisesOf(lesson)[0].dialects.includes(lesson.dialect);

describe.each(lessonsInDialects.filter(isSolvable))("$slug in $dialect", (lesson) => {
  const { notebook, slug } = lesson;
  const [exercise] = exercisesOf(lesson);
  const verdict = (source) => verdictOn(notebook, exercise, source);

  test("its one exercise fails as it starts, and passes with a solution that only reads", async () => {
    expect(exercisesOf(lesson)).toHaveLength(1);
    const { requests } = parseConsole(exercise.solution, notebook.variables);
    expect(requests.map(isWrite)).toEqual([false]);
    expect((await verdict(cellsOf(notebook)[exercise.index].source)).isSolved).toBe(false);
    expect(await verdict(exercise.solution)).toMatchObject({ isSolved: true });
  });

  test("its unseen sets load, and the solution's hits in them fit on a page", async () => {
    expect(exercise.unseen).not.toEqual([]);
    const runs = await runNotebook(withSolutions(lesson));
    for (const { answer } of runs.slice(exercise.index + 1).flatMap((run) => run.exchanges)) {
      expect(answer.status, answer.body).toBeLessThan(300);
      const { errors = false, hits } = JSON.parse(answer.body);
      expect(errors).toBe(false);
      // Or right answers that score differently would show different hits.
      if (hits?.hits.length && !exercise.isOrdered)
        expect(hits.hits).toHaveLength(hits.total.value);
    }
  });

  test("other right answers pass", async () => {
    const { right } = ANSWERS[slug];
    for (const source of typeof right === "function" ? right(lesson.dialect) : right) {
      const { isSolved, message } = await verdict(source);
      expect.soft(isSolved, `${source}\n${message}`).toBe(true);
    }
  });

  test("answers that only look right are refused", async () => {
    const { wrong } = ANSWERS[slug];
    const sources = typeof wrong === "function" ? wrong(lesson.dialect) : wrong;
    expect(sources).not.toEqual([]);
    for (const source of sources) {
      expect.soft(await verdict(source), source).toEqual({
        isSolved: false,
        message: expect.stringMatching(/^That works here, but|^Those are the right results, but/),
      });
    }
  });
});

test.each(lessonsInDialects.filter((lesson) => !isSolvable(lesson)))(
  "the exercise of $slug says in $dialect where it can be solved",
  async (lesson) => {
    const [exercise] = exercisesOf(lesson);
    expect(await verdictOn(lesson.notebook, exercise, exercise.solution)).toEqual({
      isSolved: false,
      message: expect.stringMatching(/lacks what this exercise needs\. Switch to \w+ \d/),
    });
  },
);

test("on OpenSearch, a bitmap also gets round the limit on a list", async () => {
  const lesson = course.lessons.get("scale");
  const bitmap = cellsOf(lesson.notebook)[0].source.split("\n\n")[1].replace("_count", "_search");
  for (const dialect of ["opensearch-3", "opensearch-2"]) {
    const verdict = await verdictOn(
      { ...lesson.notebook, dialect },
      exercisesOf(lesson)[0],
      bitmap,
    );
    expect(verdict.isSolved, dialect).toBe(true);
  }
});

test("an edit above neither stops a right answer nor helps a wrong one", async () => {
  const lesson = course.lessons.get("the-code-that-is-there");
  const [exercise] = exercisesOf(lesson);
  const edited = withCellSource(lesson.notebook, 0, 'PUT /codes/_doc/9\n{ "code": "AB12 Large" }');
  const verdict = (source) => verdictOn(lesson.notebook, exercise, source, edited);
  expect((await verdict(exercise.solution)).isSolved).toBe(true);
  expect((await verdict("GET /codes/_search")).isSolved).toBe(false);
});
