import { headingId } from "@/components/prose/markdown-tree";
import { passagesOf } from "@/lib/course/search/passages";
import { lackingPassages, referencePassages } from "@/lib/reference/passages";
import { readCourse, readRankLesson, readTasks } from "../read-lessons";
import { readReference } from "../read-reference";
import { readVocabularies } from "../read-vocabulary";

export const dynamic = "force-static";

/** What the search indexes. It is written once, when the site is built. */
export async function GET(): Promise<Response> {
  const { chapters, lessons } = readCourse();
  const course = chapters
    .flatMap((chapter) => chapter.lessons)
    .flatMap(({ slug, number }) => {
      const lesson = lessons.get(slug);
      return lesson ? [{ page: `/learn/${slug}`, number, lesson }] : [];
    });
  const rankEval = { page: "/rank-eval", number: "", lesson: readRankLesson() };
  const tasks = { page: "/reference/tasks", number: "", lesson: readTasks() };
  const reference = await readReference();
  return Response.json([
    ...passagesOf([...course, rankEval, tasks], headingId),
    ...referencePassages(reference, headingId),
    ...lackingPassages(await readVocabularies(), reference),
  ]);
}
