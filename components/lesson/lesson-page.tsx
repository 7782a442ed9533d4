import type { ReactElement } from "react";
import type { Chapter } from "@/lib/course/lessons/course";
import type { Lesson } from "@/lib/course/lessons/lesson";
import type { Prebuilt } from "@/lib/notebook/run/prebuilt";
import { SiteFrame } from "../site/site-frame";
import { LessonArticle } from "./lesson-article";
import { Outline } from "./outline";
import { PageTurner } from "./page-turner";

interface LessonPageProps {
  readonly slug: string;
  readonly lesson: Lesson;
  readonly chapters: readonly Chapter[];
  readonly answers: Prebuilt;
}

export function LessonPage({ slug, lesson, chapters, answers }: LessonPageProps): ReactElement {
  const entries = chapters.flatMap(({ title, lessons }) =>
    lessons.map((entry) => ({ ...entry, chapter: title })),
  );
  const position = entries.findIndex((entry) => entry.slug === slug);
  const eyebrow = (
    <>
      <span className="mr-2 text-accent">{entries[position].number}</span>
      {entries[position].chapter}
    </>
  );
  return (
    <SiteFrame section="learn" sidebar={<Outline key={slug} chapters={chapters} current={slug} />}>
      <LessonArticle {...{ slug, lesson, answers, eyebrow }}>
        <PageTurner previous={entries[position - 1]} next={entries[position + 1]} />
      </LessonArticle>
    </SiteFrame>
  );
}
