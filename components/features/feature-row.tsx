import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import type { Entry } from "@/engine/vocabulary/vocabulary";
import { describeShape, helpParts, isSupported } from "@/lib/assist/describe";

interface FeatureRowProps {
  readonly id?: string;
  readonly name: string;
  /** Small, above the name. */
  readonly label?: string;
  readonly help: string;
  readonly lesson?: string;
  readonly parameters: readonly Entry[];
  /** Further lists of names, each with its title. */
  readonly lists?: Readonly<Record<string, readonly string[]>>;
}

/** One feature, which opens onto its parameters if it has any. */
export function FeatureRow(props: FeatureRowProps): ReactElement {
  const { id, name, label, help, lesson, parameters } = props;
  const lacking = parameters.filter((each) => !isSupported(each)).map((each) => each.name);
  const lists = Object.entries({ "Answered with 501": lacking, ...props.lists }).filter(
    ([, names]) => names.length > 0,
  );
  const line: ReactNode = (
    <>
      <span>
        {label && <small>{label} </small>}
        <code>{name}</code>
      </span>
      <span>
        <HelpText help={help} />
      </span>
    </>
  );
  return (
    <li id={id}>
      {parameters.length + lists.length === 0 ? (
        <div className="feature-line">{line}</div>
      ) : (
        // A reader may open it before the page has hydrated.
        <details suppressHydrationWarning>
          <summary className="feature-line">{line}</summary>
          <dl className="feature-parameters">
            {parameters.filter(isSupported).map((parameter, at) => (
              <ParameterRow key={at} parameter={parameter} />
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
      )}
      {lesson && (
        <Link href={lesson} prefetch={false} aria-label={`Lesson on ${name}`}>
          Lesson
        </Link>
      )}
    </li>
  );
}

function ParameterRow({ parameter }: { parameter: Entry }): ReactElement {
  const { name, help, shape, isRequired, fallback } = parameter;
  const facts = [describeShape(shape), isRequired && "required", fallback && `default ${fallback}`];
  return (
    <div>
      <dt>
        <code>{name}</code>
      </dt>
      <dd>
        <HelpText help={help} />
        <small>{facts.filter(Boolean).join(" · ")}</small>
      </dd>
    </div>
  );
}

function HelpText({ help }: { help: string }): ReactNode {
  return helpParts(help).map(({ text, isCode }, at) =>
    isCode ? <code key={at}>{text}</code> : text,
  );
}
