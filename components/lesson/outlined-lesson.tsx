import type { ComponentProps, ReactElement } from "react";
import { SiteFrame } from "../site/site-frame";
import type { Section } from "../site/site-header";
import { LessonArticle } from "./lesson-article";
import { PageOutline } from "./page-outline";

/** A long page outside the course, beside its own sections. */
export function OutlinedLesson({
  section,
  ...article
}: ComponentProps<typeof LessonArticle> & { section: Section }): ReactElement {
  const headings = article.lesson.parts.flatMap((part) =>
    part.kind === "prose" ? (part.markdown.match(/(?<=^## ).+/gm) ?? []) : [],
  );
  return (
    <SiteFrame section={section} sidebar={<PageOutline slug={article.slug} headings={headings} />}>
      <LessonArticle {...article} />
    </SiteFrame>
  );
}
