import { readCourse } from "@/app/learn/read-course";
import { readRankLesson } from "@/app/rank-eval/read-lesson";
import { cellsOf } from "@/notebook/run";

export const course = readCourse();
export const lessons = [
  ...[...course.lessons].map(([slug, lesson]) => ({ slug, ...lesson })),
  { slug: "rank-eval", ...readRankLesson() },
];

export const exercisesOf = (lesson) => lesson.parts.filter((part) => part.kind === "exercise");

/** The lesson's notebook, with each exercise followed by its solution. */
export function withSolutions(lesson) {
  const cells = cellsOf(lesson.notebook);
  const solutions = new Map(exercisesOf(lesson).map((part) => [cells[part.index], part.solution]));
  const blocks = lesson.notebook.blocks.flatMap((block) =>
    solutions.has(block) ? [block, { ...block, source: solutions.get(block) }] : block,
  );
  return { ...lesson.notebook, blocks };
}
