"use client";

import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import Link from "next/link";
import { type ReactElement, useLayoutEffect, useRef } from "react";
import type { Chapter } from "@/lib/course/lessons/course";
import { SolvedMark } from "./reader-progress";

interface OutlineProps {
  readonly chapters: readonly Chapter[];
  /** The slug of the lesson being read. */
  readonly current: string;
}

/** The course, at the left of a wide screen and folded above a narrow one. */
export function Outline(props: OutlineProps): ReactElement {
  const column = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = column.current;
    const link = box?.querySelector<HTMLElement>("[aria-current]");
    if (box && link && link.offsetTop > box.clientHeight * 0.8) {
      box.scrollTop = link.offsetTop - box.clientHeight / 2;
    }
  }, []);
  return (
    <nav aria-label="Lessons" className="shrink-0 lg:w-68 lg:border-r print:hidden">
      <details className="border-b lg:hidden">
        <summary className="flex list-none items-center justify-between px-4 py-2.5 text-sm font-medium text-muted -outline-offset-2 sm:px-6 [&::-webkit-details-marker]:hidden">
          All lessons
          <ChevronDown aria-hidden className="size-4 in-open:rotate-180" />
        </summary>
        <div className="px-2 pt-2 pb-5 sm:px-4">
          <Chapters {...props} />
        </div>
      </details>
      <div
        ref={column}
        className="sticky top-header hidden max-h-[calc(100dvh-var(--spacing-header))] overflow-y-auto px-4 py-8 lg:block"
      >
        <Chapters {...props} />
      </div>
    </nav>
  );
}

function Chapters({ chapters, current }: OutlineProps): ReactElement {
  return (
    <ol className="space-y-5">
      {chapters.map(({ title, lessons }) => (
        <li key={title}>
          <p className="mb-1.5 px-2 eyebrow">{title}</p>
          <ol>
            {lessons.map(({ slug, number, title }) => (
              <li key={slug}>
                <Link
                  href={`/learn/${slug}`}
                  prefetch={false}
                  aria-current={slug === current ? "page" : undefined}
                  className={clsx(
                    "flex items-baseline gap-1.5 rounded-md px-2 py-2 text-[0.8125rem] leading-[1.125rem] lg:py-[0.3125rem]",
                    slug === current
                      ? "bg-accent-soft font-medium text-accent"
                      : "text-muted hover:bg-hover hover:text-ink",
                  )}
                >
                  <span
                    className={clsx(
                      "w-5.5 shrink-0 text-[0.6875rem] tabular-nums",
                      slug !== current && "text-faint",
                    )}
                  >
                    {number}
                  </span>
                  <span className="flex flex-1 items-center justify-between gap-1">
                    {title}
                    <SolvedMark slug={slug} />
                  </span>
                </Link>
              </li>
            ))}
          </ol>
        </li>
      ))}
    </ol>
  );
}
