import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { type Course, courseOf } from "@/lib/course/lessons/course";
import { type Lesson, parseLesson } from "@/lib/course/lessons/lesson";
import { lessonVariables } from "@/lib/course/rank-lesson/variables";

/** The texts under a folder of `content`, by their paths. */
export function readMarkdownFiles(name: string): Map<string, string> {
  const folder = join(process.cwd(), "content", name);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".md"))
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")] as const);
  return new Map(files);
}

/** Finds every lesson on disk. Pages call it only while the site is being built. */
export function readCourse(): Course {
  return courseOf(readMarkdownFiles("lessons"));
}

let titles: ReadonlyMap<string, string> | undefined;

/** By address. */
export function readLessonTitles(): ReadonlyMap<string, string> {
  return (titles ??= new Map([
    ...Array.from(
      readCourse().lessons,
      ([slug, { notebook }]) => [`/learn/${slug}`, notebook.title] as const,
    ),
    ["/rank-eval", readRankLesson().notebook.title],
  ]));
}

/** The page that leads from tasks to requests. */
export function readTasks(): Lesson {
  return parseLesson(readFileSync(join(process.cwd(), "content", "tasks.md"), "utf8"));
}

/** Called only while the site is being built. */
export function readRankLesson(): Lesson {
  const lesson = parseLesson(readFileSync(join(process.cwd(), "content", "rank-eval.md"), "utf8"));
  return { ...lesson, notebook: { ...lesson.notebook, variables: lessonVariables() } };
}
