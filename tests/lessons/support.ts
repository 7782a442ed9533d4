import { readCourse } from "@/app/learn/read-course";
import { withCellSource } from "@/notebook/run";

export const course = readCourse();
export const lessons = [...course.lessons].map(([slug, lesson]) => ({ slug, ...lesson }));

export const exercisesOf = (lesson) => lesson.parts.filter((part) => part.kind === "exercise");

/** The lesson's notebook with each exercise's solution in its cell. */
export function solved(lesson) {
  return exercisesOf(lesson).reduce(
    (notebook, { index, solution }) => withCellSource(notebook, index, solution),
    lesson.notebook,
  );
}
