import Link from "next/link";
import type { ReactElement } from "react";
import { lessonFor } from "@/lib/assist/lessons";
import { featureId, KINDS, referenceFor } from "@/lib/assist/reference";
import { summaryIn, type Topic } from "@/lib/reference/topics";
import { ByDialect } from "../dialect/by-dialect";
import { HelpText } from "../ui/help-text";

export function FeatureList({ topics }: { topics: readonly Topic[] }): ReactElement {
  return (
    <ul className="feature-list">
      {topics.map((topic) => {
        const { subject, name } = topic;
        const href = KINDS[subject] ? referenceFor(subject, name) : lessonFor(subject, name);
        return (
          <li key={name} id={featureId(subject, name)}>
            <code>
              {href ? (
                <Link href={href} prefetch={false}>
                  {name}
                </Link>
              ) : (
                name
              )}
            </code>
            <div>
              <ByDialect of={(dialect) => summaryIn(topic, dialect)}>
                {({ help, isAbsent, isFromManual }) =>
                  isAbsent ? (
                    <i>{help}</i>
                  ) : (
                    <>
                      <HelpText help={help} /> {isFromManual && <em>From the manual</em>}
                    </>
                  )
                }
              </ByDialect>
            </div>
          </li>
        );
      })}
    </ul>
  );
}
