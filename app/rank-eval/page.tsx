import type { Metadata } from "next";
import type { ReactElement } from "react";
import { LessonArticle } from "@/components/lesson/lesson-article";
import { LazyWorkbench } from "@/components/rank-lesson/lazy-workbench";
import { PageOutline } from "@/components/lesson/page-outline";
import { SiteFrame } from "@/components/site/site-frame";
import { prebuild } from "@/lib/notebook/run/headless";
import { readRankLesson } from "../read-lessons";

const SLUG = "rank-eval";

export function generateMetadata(): Metadata {
  return { title: "Rank evaluation", description: readRankLesson().description };
}

export default async function Page(): Promise<ReactElement> {
  const lesson = readRankLesson();
  const answers = await prebuild(lesson.notebook);
  const headings = lesson.parts.flatMap((part) =>
    part.kind === "prose" ? (part.markdown.match(/(?<=^## ).+/gm) ?? []) : [],
  );
  return (
    <SiteFrame section="rank-eval" sidebar={<PageOutline slug={SLUG} headings={headings} />}>
      <LessonArticle slug={SLUG} lesson={lesson} answers={answers} eyebrow="Rank evaluation">
        <LazyWorkbench />
      </LessonArticle>
    </SiteFrame>
  );
}
