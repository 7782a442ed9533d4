import { clsx } from "clsx";
import Link from "next/link";
import type { ReactElement } from "react";
import type { LessonEntry } from "@/lib/course/lessons/course";

interface PageTurnerProps {
  readonly previous?: LessonEntry;
  readonly next?: LessonEntry;
}

export function PageTurner({ previous, next }: PageTurnerProps): ReactElement {
  return (
    <nav
      aria-label="Previous and next"
      className="mt-16 grid grid-cols-2 gap-6 border-t pt-6 print:hidden"
    >
      {previous && <PageLink rel="prev" href={`/learn/${previous.slug}`} {...previous} />}
      {next ? (
        <PageLink rel="next" href={`/learn/${next.slug}`} {...next} />
      ) : (
        <PageLink
          rel="next"
          href="/rank-eval"
          title="Rank evaluation"
          description="Measure a search in earnest."
        />
      )}
    </nav>
  );
}

interface PageLinkProps extends Pick<LessonEntry, "title" | "description"> {
  readonly rel: "prev" | "next";
  readonly href: string;
}

function PageLink({ rel, href, title, description }: PageLinkProps): ReactElement {
  return (
    <Link
      href={href}
      rel={rel}
      prefetch={false}
      className={clsx("group flex flex-col gap-1", rel === "next" && "col-start-2 text-right")}
    >
      <span className="eyebrow">{rel === "next" ? "Next" : "Previous"}</span>
      <span className="font-serif text-lg leading-snug font-semibold text-accent group-hover:underline sm:text-xl">
        {title}
      </span>
      <span className="hidden text-[0.8125rem] text-muted sm:block">{description}</span>
    </Link>
  );
}
