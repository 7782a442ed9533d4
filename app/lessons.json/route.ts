import { headingId } from "@/components/prose/markdown-tree";
import { passagesOf } from "@/notebook/assist/lesson-passages";
import { readCourse } from "../learn/read-course";

export const dynamic = "force-static";

/** What the lesson search indexes. It is written once, when the site is built. */
export function GET(): Response {
  return Response.json(passagesOf(readCourse(), headingId));
}
