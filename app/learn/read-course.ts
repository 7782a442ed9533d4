import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { type Course, courseOf } from "@/lib/course/lessons/course";

/** Finds every lesson on disk. Pages call it only while the site is being built. */
export function readCourse(): Course {
  const folder = join(process.cwd(), "content", "lessons");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".md"))
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")] as const);
  return courseOf(new Map(files));
}
