import { ArrowRight } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import type { Notebook } from "@/lib/notebook/file/notebook";
import type { Prebuilt } from "@/lib/notebook/run/prebuilt";
import { Cell, LessonNotebook } from "../lesson/deferred";
import { buttonClass } from "../ui/button";

interface HeroProps {
  readonly notebook: Notebook;
  readonly answers: Prebuilt;
}

export function Hero({ notebook, answers }: HeroProps): ReactElement {
  return (
    <div className="pt-8 sm:pt-14">
      <h1 className="max-w-[56rem] font-serif text-[1.75rem] leading-[1.12] font-medium tracking-[-0.022em] text-balance sm:text-5xl">
        Learn the Elasticsearch and OpenSearch Query&nbsp;DSL{" "}
        <em className="text-accent">by running it.</em>
      </h1>
      <LessonNotebook slug="/" original={notebook} answers={answers}>
        <Cell index={0} className="mt-6 sm:mt-10" />
      </LessonNotebook>
      <div className="mt-6 flex flex-wrap items-center justify-between gap-x-12 gap-y-5">
        <p className="max-w-[36rem] font-serif text-[1.0625rem] leading-normal text-muted">
          Change anything above. The search engine is in this page, so there is no cluster to set
          up, and it gives a real server’s answer, down to the score.
        </p>
        <div className="flex flex-wrap gap-2">
          <Link
            href="/learn/first-search"
            prefetch={false}
            className={buttonClass({ variant: "primary" })}
          >
            Start the first lesson
            <ArrowRight aria-hidden />
          </Link>
          <Link href="/play" prefetch={false} className={buttonClass()}>
            Bring your own query
          </Link>
        </div>
      </div>
    </div>
  );
}
