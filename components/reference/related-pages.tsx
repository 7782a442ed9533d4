import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { DIALECT_TITLES } from "@/engine/dialects/names";
import { manualPage } from "@/lib/assist/manuals";
import { KINDS } from "@/lib/assist/reference";
import type { ReferencePage } from "@/lib/reference/page";
import { dialectsRunning, type Topic } from "@/lib/reference/topics";

export interface LessonLink {
  readonly href: string;
  readonly title: string;
}

interface RelatedPagesProps {
  readonly topic: Topic;
  readonly page: ReferencePage;
  readonly lesson?: LessonLink;
}

export function RelatedPages({ topic, page, lesson }: RelatedPagesProps): ReactElement {
  const { subject, name } = topic;
  const ownKind = `${KINDS[subject]}/`;
  const pages = (slugs: readonly string[]): ReactNode[] =>
    slugs
      .filter((slug) => slug !== ownKind + name)
      .map((slug) => (
        <Link key={slug} href={`/reference/${slug}`} prefetch={false}>
          <code>{slug.split("/")[1]}</code>
          {!slug.startsWith(ownKind) && ` (${slug.split("/")[0]})`}
        </Link>
      ));
  const rows: Record<string, ReactNode[]> = {
    Lesson: lesson
      ? [
          <Link key="lesson" href={lesson.href} prefetch={false}>
            {lesson.title}
          </Link>,
        ]
      : [],
    Neighbours: pages(page.neighbours),
    "Close relatives": pages(page.names.map((each) => ownKind + each)),
    Manuals: dialectsRunning(topic).map((dialect) => (
      <a key={dialect} href={manualPage(dialect, subject, name)} rel="noreferrer">
        {DIALECT_TITLES[dialect]}
      </a>
    )),
  };
  return (
    <section>
      <h2 id="see-also">See also</h2>
      <dl className="reference-parameters">
        {Object.entries(rows).map(
          ([title, links]) =>
            links.length > 0 && (
              <div key={title}>
                <dt className="font-semibold">{title}</dt>
                <dd className="reference-links">{links}</dd>
              </div>
            ),
        )}
      </dl>
    </section>
  );
}
