import type { ReactElement, ReactNode } from "react";
import { isWithheld, type Lesson, type LessonPart, shownOnlyIn } from "@/lib/course/lessons/lesson";
import type { Prebuilt } from "@/lib/notebook/run/prebuilt";
import { Markdown } from "../prose/markdown";
import { Cell, ExerciseCell, GuessCell, LessonNotebook, OwnPart, Widget } from "./deferred";

interface LessonArticleProps {
  readonly slug: string;
  readonly lesson: Lesson;
  readonly answers: Prebuilt;
  /** Above the title. */
  readonly eyebrow: ReactNode;
  /** Below the lesson. */
  readonly children?: ReactNode;
}

export function LessonArticle(props: LessonArticleProps): ReactElement {
  const { slug, lesson, answers, eyebrow, children } = props;
  const { notebook, description, parts } = lesson;
  const shownAnswers = answers.map((variants, index) =>
    isWithheld(lesson, index)
      ? []
      : variants.filter(({ dialects }) =>
          dialects.some((name) => shownOnlyIn(notebook, index)?.includes(name) ?? true),
        ),
  );
  return (
    <article className="w-full max-w-[70rem] px-4 pt-8 pb-16 sm:px-6 lg:pt-12 xl:px-14">
      <header className="mb-8 max-w-measure">
        <p className="eyebrow">{eyebrow}</p>
        <h1 className="mt-2 font-serif text-[2rem] leading-[1.1] font-semibold tracking-[-0.02em] text-balance sm:text-[2.75rem]">
          {notebook.title}
        </h1>
        <p className="mt-3 font-serif text-xl leading-snug text-pretty text-muted italic">
          {description}
        </p>
      </header>
      <LessonNotebook key={slug} slug={slug} original={notebook} answers={shownAnswers}>
        <div className="flex flex-col gap-6">
          {parts.map((part, order) => {
            const isCell = part.kind !== "prose" && part.kind !== "widget";
            const dialects = isCell ? shownOnlyIn(notebook, part.index) : undefined;
            const shown = <Part key={order} slug={slug} part={part} />;
            return dialects ? (
              <OwnPart key={order} dialects={dialects}>
                {shown}
              </OwnPart>
            ) : (
              shown
            );
          })}
        </div>
      </LessonNotebook>
      {children}
    </article>
  );
}

function Part({ slug, part }: { slug: string; part: LessonPart }): ReactElement {
  switch (part.kind) {
    case "prose":
      return (
        <Markdown authored className="max-w-measure has-[>h2:first-child]:mt-6">
          {part.markdown}
        </Markdown>
      );
    case "cell":
      return <Cell index={part.index} />;
    case "guess":
      return (
        <GuessCell index={part.index}>
          <Markdown authored>{part.explanation}</Markdown>
        </GuessCell>
      );
    case "exercise": {
      const { nudge, hint, ...exercise } = part;
      return (
        <ExerciseCell
          slug={slug}
          exercise={exercise}
          nudge={<Markdown authored>{nudge}</Markdown>}
          hint={<Markdown authored>{hint}</Markdown>}
        />
      );
    }
    case "widget":
      return <Widget name={part.name} index={part.index} />;
  }
}
