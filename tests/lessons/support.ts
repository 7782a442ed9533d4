import { readCourse, readRankLesson } from "@/app/read-lessons";
import { createEngine } from "@/engine";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { checkExercise } from "@/lib/course/exercise/check";
import { cellsOf, targetAt, withCellSource, planCells, runCell } from "@/lib/notebook/run";
import { ReplaySession } from "@/lib/notebook/run/replay-session";

export const course = readCourse();
export const lessons = [
  ...[...course.lessons].map(([slug, lesson]) => ({ slug, ...lesson })),
  { slug: "rank-eval", ...readRankLesson() },
];

/** Each lesson once for each dialect, with a notebook that answers in it. */
export const lessonsInDialects = DIALECT_NAMES.flatMap((dialect) =>
  lessons.map((lesson) => ({ ...lesson, dialect, notebook: { ...lesson.notebook, dialect } })),
);

export const exercisesOf = (lesson) => lesson.parts.filter((part) => part.kind === "exercise");

/** The lesson's notebook, with its exercise followed by the solution, and again after each unseen set. */
export function withSolutions(lesson) {
  const [{ index, solution, unseen, mark }] = exercisesOf(lesson);
  const starter = cellsOf(lesson.notebook)[index];
  // A mark's unseen `_rank_eval` has no templates until it is given the reader's.
  const writesOf = ({ source }) => (mark === undefined ? source : source.split("\nGET ")[0]);
  const sources = [solution, ...unseen.flatMap((set) => [writesOf(set), solution])];
  const blocks = lesson.notebook.blocks.flatMap((block) =>
    block === starter ? [block, ...sources.map((source) => ({ ...block, source }))] : block,
  );
  return { ...lesson.notebook, blocks };
}

export function openSandbox({ dialect, strict }) {
  const engine = createEngine({ dialect, strict });
  return {
    isLost: false,
    ready: async () => void (await engine),
    request: async (method, path, body) => (await engine).request(method, path, body),
    close: () => void engine.then((opened) => opened.close()),
  };
}

/** The verdict on `source` in an exercise's cell, reached as a lesson's page reaches it. */
export async function verdictOn(original, exercise, source, edited = original) {
  const session = new ReplaySession(openSandbox);
  const cell = planCells(withCellSource(edited, exercise.index, source))[exercise.index];
  const context = { original, target: targetAt(session, cell.before), openSandbox };
  return checkExercise(exercise, await runCell(session, cell), context).finally(() =>
    session.close(),
  );
}
