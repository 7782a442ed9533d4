import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Lesson, parseLesson } from "@/lib/course/lessons/lesson";
import { lessonVariables } from "@/lib/course/rank-lesson/variables";

/** Called only while the site is being built. */
export function readRankLesson(): Lesson {
  const lesson = parseLesson(readFileSync(join(process.cwd(), "content", "rank-eval.md"), "utf8"));
  return { ...lesson, notebook: { ...lesson.notebook, variables: lessonVariables() } };
}
