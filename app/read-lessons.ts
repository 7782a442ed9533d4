import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { type Course, courseOf } from "@/lib/course/lessons/course";
import { type Lesson, parseLesson } from "@/lib/course/lessons/lesson";
import { lessonVariables } from "@/lib/course/rank-lesson/variables";

/** Finds every lesson on disk. Pages call it only while the site is being built. */
export function readCourse(): Course {
  const folder = join(process.cwd(), "content", "lessons");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".md"))
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")] as const);
  return courseOf(new Map(files));
}

/** Called only while the site is being built. */
export function readRankLesson(): Lesson {
  const lesson = parseLesson(readFileSync(join(process.cwd(), "content", "rank-eval.md"), "utf8"));
  return { ...lesson, notebook: { ...lesson.notebook, variables: lessonVariables() } };
}
