import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import { SUBJECT_TITLES } from "@/lib/assist/describe";
import type { Subject } from "@/lib/assist/reference";
import { lackingNames, topicsOf, type Vocabularies } from "@/lib/reference/topics";
import { ByDialect } from "../dialect/by-dialect";
import { headingId } from "../prose/markdown-tree";
import { Markdown } from "../prose/markdown";
import { SiteFrame } from "../site/site-frame";
import { FeatureList } from "./feature-list";
import "./features.css";

const LEADS: Readonly<Partial<Record<Subject, string>>> = {
  query: "The clauses that decide what matches, and how well.",
  search: "What may stand at the top of a search's body.",
  aggregation: "Buckets hold other aggregations, to any depth.",
  fieldType: "What a mapping can say that a field holds.",
  analyzer: "Each turns text into terms.",
  char_filter: "They rewrite text before it is split.",
  tokenizer: "They split text into tokens.",
  filter: "They change, add and drop tokens.",
  setting: "Each may also be written with the prefix “index.”",
  suggester: "What corrects or completes the text that a user typed.",
  processor: "The steps of an ingest pipeline, which changes documents before they are indexed.",
  metric: "How rank evaluation measures a list of hits.",
  api: "A real server’s other APIs are answered with 501. Those under _scorebook are our own.",
};

const AGREEMENT = "Agreement with a real server";

interface Part {
  readonly title: string;
  readonly lead: string;
  readonly count?: (dialect: DialectName) => number;
  readonly content: ReactNode;
}

interface FeaturesPageProps {
  readonly vocabularies: Vocabularies;
  /** Markdown whose headings start at the third level. */
  readonly agreement: string;
}

export function FeaturesPage({ vocabularies, agreement }: FeaturesPageProps): ReactElement {
  const parts: Part[] = [
    ...(Object.entries(SUBJECT_TITLES) as [Subject, string][]).map(([subject, title]) => {
      const topics = topicsOf(vocabularies, subject);
      return {
        title,
        lead: LEADS[subject] ?? "",
        count: (dialect: DialectName) =>
          topics.filter(({ declarations }) => declarations.has(dialect)).length,
        content: (
          <>
            <FeatureList topics={topics} />
            <Lacking {...{ vocabularies, subject }} />
          </>
        ),
      };
    }),
    {
      title: AGREEMENT,
      lead: "",
      content: (
        <Markdown authored className="max-w-measure">
          {agreement}
        </Markdown>
      ),
    },
  ];
  return (
    <SiteFrame section="reference">
      <div className="mx-auto grid w-full max-w-[76rem] grid-cols-1 gap-x-12 gap-y-8 px-4 pt-8 pb-24 sm:px-6 sm:pt-14 lg:grid-cols-[13rem_minmax(0,1fr)]">
        <header className="lg:col-start-2">
          <h1 className="font-serif text-4xl font-semibold tracking-tight">Reference</h1>
          <p className="mt-3 max-w-measure font-serif text-lg text-muted">
            Scorebook gives the answer of <ByDialect of={(dialect) => DIALECT_TITLES[dialect]} />,
            or says that it cannot: what a real server accepts and Scorebook lacks gets status 501,
            with the feature’s name. These lists are made from the tables that the engine itself
            reads. See{" "}
            <a
              href={`#${headingId(AGREEMENT)}`}
              className="text-accent underline underline-offset-2"
            >
              how closely it agrees, and where it differs on purpose
            </a>
            .
          </p>
          <p className="mt-3 max-w-measure text-sm leading-relaxed text-muted">
            Each name leads to a page whose examples run. If you know the task, or its SQL, but not
            the name, see{" "}
            <Link
              href="/reference/tasks"
              prefetch={false}
              className="text-accent underline underline-offset-2"
            >
              I want to…
            </Link>{" "}
            Choose another server at the top of the page to see its lists. “From the manual” marks a
            feature that follows the server’s documentation, because no node that we test against
            has it.
          </p>
        </header>
        <PageContents parts={parts} />
        <div className="space-y-16">
          {parts.map(({ title, lead, content }) => (
            <section key={title} id={headingId(title)}>
              <h2 className="font-serif text-2xl font-semibold tracking-tight">{title}</h2>
              <p className="mt-1 mb-4 text-sm text-muted">{lead}</p>
              {content}
            </section>
          ))}
        </div>
      </div>
    </SiteFrame>
  );
}

/** What only a real server has. */
function Lacking(props: { vocabularies: Vocabularies; subject: Subject }): ReactElement {
  const { vocabularies, subject } = props;
  return (
    <ByDialect as="div" of={(dialect) => lackingNames(vocabularies[dialect], subject).join(", ")}>
      {(names) =>
        names && (
          <p className="mt-4 text-xs leading-relaxed wrap-anywhere text-faint">
            <span className="mr-2 font-semibold text-warn">Answered with 501</span>{" "}
            <code>{names}</code>
          </p>
        )
      }
    </ByDialect>
  );
}

function PageContents({ parts }: { parts: readonly Part[] }): ReactElement {
  return (
    <nav aria-label="On this page" className="lg:row-span-2 lg:row-start-1 print:hidden">
      <ul className="grid grid-cols-2 gap-x-4 sm:grid-cols-3 lg:sticky lg:top-24 lg:grid-cols-1">
        {parts.map(({ title, count }) => (
          <li key={title}>
            <a
              href={`#${headingId(title)}`}
              className="-mx-2 flex items-baseline justify-between gap-3 rounded-md px-2 py-1.5 text-[0.8125rem] text-muted hover:bg-hover hover:text-ink"
            >
              {title}{" "}
              <span className="text-xs text-faint tabular-nums">
                {count && <ByDialect of={count} />}
              </span>
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
