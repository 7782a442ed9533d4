import type { ReactElement, ReactNode } from "react";
import { DIALECT_NAMES, DIALECT_TITLES } from "@/engine/dialects/names";
import { NOUNS } from "@/lib/assist/describe";
import type { LessonPart } from "@/lib/course/lessons/lesson";
import { cellsOf } from "@/lib/notebook/run";
import type { Prebuilt } from "@/lib/notebook/run/prebuilt";
import { shownIn } from "@/lib/reference/page";
import type { ReferenceEntry } from "@/lib/reference/reference";
import { serverNotes } from "@/lib/reference/servers";
import { dialectsRunning, helpOf, type Topic } from "@/lib/reference/topics";
import { Cell, LessonNotebook } from "../lesson/deferred";
import { Markdown } from "../prose/markdown";
import { SwitchOffer } from "../prose/switch-offer";
import { Callout } from "../ui/callout";
import { HelpText } from "../ui/help-text";
import { ParameterList } from "./parameter-list";
import { type LessonLink, RelatedPages } from "./related-pages";
import { ServerTable } from "./server-table";
import "./reference.css";

interface ReferenceArticleProps {
  readonly slug: string;
  readonly topic: Topic;
  readonly page: ReturnType<ReferenceEntry["read"]>;
  readonly answers: Prebuilt;
  readonly lesson?: LessonLink;
}

export function ReferenceArticle(props: ReferenceArticleProps): ReactElement {
  const { slug, topic, page, answers, lesson } = props;
  const { notebook, description, parts, opening } = page;
  const running = dialectsRunning(topic);
  const draw = (part: LessonPart, order: number): ReactNode =>
    part.kind === "prose" ? (
      <Markdown key={order} authored className="max-w-measure has-[>h2:first-child]:mt-6">
        {part.markdown}
      </Markdown>
    ) : (
      <div key={order} data-only={shownIn(cellsOf(notebook)[part.index], running).join(" ")}>
        <Cell index={part.index} />
      </div>
    );
  return (
    <article className="reference w-full max-w-[70rem] px-4 pt-8 pb-16 sm:px-6 lg:pt-12 xl:px-14">
      <header className="mb-6 max-w-measure">
        <p className="eyebrow">{NOUNS[topic.subject]}</p>
        <h1 className="mt-2 font-mono text-[1.625rem] leading-tight font-semibold tracking-tight wrap-anywhere sm:text-4xl">
          {topic.name}
        </h1>
        <p className="mt-3 font-serif text-xl leading-snug text-pretty text-muted">
          <HelpText help={description} />
        </p>
        {page.names.length > 1 && (
          <p className="mt-2 text-sm text-muted">
            <code className="text-ink">{topic.name}</code>: <HelpText help={helpOf(topic)} />
          </p>
        )}
      </header>
      <LessonNotebook key={slug} slug={`reference/${slug}`} original={notebook} answers={answers}>
        <div className="flex flex-col gap-6">
          <Absence topic={topic} />
          {parts.slice(0, opening).map(draw)}
          <ParameterList topic={topic} trials={page.tried} />
          {parts.slice(opening).map(draw)}
          <ServerTable notes={serverNotes(topic, notebook, answers)} />
          <RelatedPages {...{ topic, page, lesson }} />
        </div>
      </LessonNotebook>
    </article>
  );
}

/** Shown to a reader whose server does not run the page. */
function Absence({ topic }: { topic: Topic }): ReactNode {
  const others = DIALECT_NAMES.filter((name) => !topic.declarations.has(name));
  return others.map((dialect) => (
    <Callout
      key={dialect}
      tone="warn"
      data-only={dialect}
      className="max-w-measure"
      title={
        topic.lackingIn.includes(dialect)
          ? `Scorebook cannot run this as ${DIALECT_TITLES[dialect]}`
          : `${DIALECT_TITLES[dialect]} does not have this`
      }
    >
      <p className="mb-2">The cells below show its refusal.</p>
      <SwitchOffer from={others} />
    </Callout>
  ));
}
