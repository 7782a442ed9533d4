import { clsx } from "clsx";
import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { helpParts } from "@/lib/assist/describe";
import type { Description, Feature } from "@/lib/assist/features";
import { ByDialect } from "./by-dialect";

export function FeatureList(props: {
  features: readonly Feature[];
  className?: string;
}): ReactElement {
  return (
    <ul className={clsx("feature-list", props.className)}>
      {props.features.map(({ id, name, lesson, describe }, at) => (
        <li key={at} id={id}>
          <ByDialect as="div" of={describe}>
            {(description) => <FeatureRow {...{ name, description }} />}
          </ByDialect>
          {lesson && (
            <Link href={lesson} prefetch={false} aria-label={`Lesson on ${name}`}>
              Lesson
            </Link>
          )}
        </li>
      ))}
    </ul>
  );
}

/** One feature, which opens onto its parameters if it has any. */
function FeatureRow(props: { name: string; description: Description }): ReactElement {
  const { label, help, isAbsent, isFromManual, parameters, lists } = props.description;
  const line: ReactNode = (
    <>
      <span>
        {label && <small>{label} </small>}
        <code>{props.name}</code>
      </span>
      <span>
        <HelpText help={help} />
        {isFromManual && (
          <>
            {" "}
            <em>From the manual</em>
          </>
        )}
      </span>
    </>
  );
  if (parameters.length + lists.length === 0) {
    return <div className={clsx("feature-line", isAbsent && "feature-absent")}>{line}</div>;
  }
  return (
    // A reader may open it before the page has hydrated.
    <details suppressHydrationWarning>
      <summary className="feature-line">{line}</summary>
      <dl className="feature-parameters">
        {parameters.map((parameter, at) => (
          <div key={at}>
            <dt>
              <code>{parameter.name}</code>
            </dt>
            <dd>
              <HelpText help={parameter.help} />
              <small>{parameter.facts}</small>
            </dd>
          </div>
        ))}
        {lists.map(([title, names]) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>
              <code>{names.join(", ")}</code>
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

function HelpText({ help }: { help: string }): ReactNode {
  return helpParts(help).map(({ text, isCode }, at) =>
    isCode ? <code key={at}>{text}</code> : text,
  );
}
