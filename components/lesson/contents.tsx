import Link from "next/link";
import type { ReactElement } from "react";
import type { Chapter } from "@/lib/course/lessons/course";
import { SolvedMark } from "./reader-progress";

interface ContentsProps {
  readonly chapters: readonly Chapter[];
  readonly className: string;
}

/** The whole course, set like a book's table of contents. */
export function Contents({ chapters, className }: ContentsProps): ReactElement {
  return (
    <section aria-labelledby="contents" className={className}>
      <h2 id="contents" className="font-serif text-3xl font-semibold tracking-tight">
        Contents
      </h2>
      <ol className="mt-6 border-t border-line-strong">
        {chapters.map(({ title, description, lessons }, position) => (
          <li key={title} className="grid gap-x-10 gap-y-3 border-b py-6 md:grid-cols-[16rem_1fr]">
            <div className="md:pt-1.5">
              <p className="eyebrow">Chapter {position + 1}</p>
              <h3 className="mt-1 font-serif text-xl font-semibold">{title}</h3>
              <p className="mt-1 font-serif leading-snug text-muted italic">{description}</p>
            </div>
            <ol className="-mx-3 grid content-start gap-x-2 sm:grid-cols-2">
              {lessons.map((lesson) => (
                <li key={lesson.slug}>
                  <Link
                    href={`/learn/${lesson.slug}`}
                    prefetch={false}
                    className="group grid h-full grid-cols-[2rem_1fr] content-start items-baseline rounded-md px-3 py-2 hover:bg-hover"
                  >
                    <span className="text-xs text-faint tabular-nums">{lesson.number}</span>
                    <span className="flex items-center gap-2 font-serif text-[1.0625rem] font-medium group-hover:text-accent">
                      {lesson.title}
                      <SolvedMark slug={lesson.slug} />
                    </span>
                    <span className="col-start-2 text-[0.8125rem] leading-snug text-muted">
                      {lesson.description}
                    </span>
                  </Link>
                </li>
              ))}
            </ol>
          </li>
        ))}
      </ol>
      <p className="mt-6 max-w-measure font-serif text-lg">
        Then find out whether your search is any good.{" "}
        <Link
          href="/rank-eval"
          prefetch={false}
          className="text-accent underline underline-offset-2"
        >
          Rank evaluation
        </Link>{" "}
        is a longer lesson on ratings, precision, recall and NDCG.
      </p>
    </section>
  );
}
