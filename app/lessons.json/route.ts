import { headingId } from "@/components/prose/markdown-tree";
import { featurePassages, passagesOf } from "@/lib/course/search/passages";
import { readVocabulary } from "../features/read-vocabulary";
import { readCourse, readRankLesson } from "../read-lessons";

export const dynamic = "force-static";

/** What the lesson search indexes. It is written once, when the site is built. */
export async function GET(): Promise<Response> {
  const { chapters, lessons } = readCourse();
  const course = chapters
    .flatMap((chapter) => chapter.lessons)
    .flatMap(({ slug, number }) => {
      const lesson = lessons.get(slug);
      return lesson ? [{ page: `/learn/${slug}`, number, lesson }] : [];
    });
  const rankEval = { page: "/rank-eval", number: "", lesson: readRankLesson() };
  return Response.json([
    ...passagesOf([...course, rankEval], headingId),
    ...featurePassages(await readVocabulary()),
  ]);
}
