"use client";

import { clsx } from "clsx";
import Link from "next/link";
import type { ReactElement } from "react";
import type { Chapter } from "@/lib/course/lessons/course";
import { SideColumn } from "../site/side-column";
import { SolvedMark } from "./reader-progress";

interface OutlineProps {
  readonly chapters: readonly Chapter[];
  /** The slug of the lesson being read. */
  readonly current: string;
}

/** The course, at the left of a wide screen and folded above a narrow one. */
export function Outline(props: OutlineProps): ReactElement {
  return (
    <SideColumn label="Lessons" summary="All lessons">
      <Chapters {...props} />
    </SideColumn>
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
      <li>
        <p className="mb-1.5 px-2 eyebrow">Going further</p>
        <Link
          href="/rank-eval"
          prefetch={false}
          className="flex items-center justify-between gap-1 rounded-md p-2 pl-9 text-[0.8125rem] leading-[1.125rem] text-muted hover:bg-hover hover:text-ink lg:py-[0.3125rem]"
        >
          Rank evaluation
          <SolvedMark slug="rank-eval" />
        </Link>
      </li>
    </ol>
  );
}
