import { readCourse, readRankLesson } from "@/app/read-lessons";
import { createEngine } from "@/engine";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { checkExercise } from "@/lib/course/exercise/check";
import { shownOnlyIn } from "@/lib/course/lessons/lesson";
import { dialectOf } from "@/lib/notebook/file/notebook";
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

/** Whether a reader of the notebook's dialect sees cell `index`. */
export const isShown = (notebook, index) =>
  shownOnlyIn(notebook, index)?.includes(dialectOf(notebook)) ?? true;

export const exercisesOf = ({ parts, notebook }) =>
  parts.filter((part) => part.kind === "exercise" && isShown(notebook, part.index));

/** The lesson's notebook, with its exercise followed by the solution, and again after each unseen set. */
export function withSolutions(lesson) {
  const [{ index, solution, unseen, mark }] = exercisesOf(lesson);
  const starter = cellsOf(lesson.notebook)[index];
  // A mark's unseen `_rank_eval` has no templates until it is given the reader's.
  const writesOf = ({ source }) => (mark === undefined ? source : source.split("\nGET ")[0]);
  const sources = [solution, ...unseen.flatMap((set) => [writesOf(set), solution])];
  // Another server's exercise may follow it.
  const below = cellsOf(lesson.notebook).filter(
    (_, at) => at > index && !isShown(lesson.notebook, at),
  );
  const blocks = lesson.notebook.blocks
    .filter((block) => !below.includes(block))
    .flatMap((block) =>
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
