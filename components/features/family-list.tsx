import type { ReactElement } from "react";
import type { Family, Vocabulary } from "@/engine/vocabulary/vocabulary";
import { isSupported, parametersOf } from "@/lib/assist/describe";
import { featureId, lessonFor } from "@/lib/assist/lessons";
import { FeatureRow } from "./feature-row";

/** What a family has, and then what only a real server has. */
export function FamilyList(props: { vocabulary: Vocabulary; family: Family }): ReactElement {
  const { vocabulary, family } = props;
  const entries = vocabulary.families[family];
  const lacking = [
    ...(vocabulary.lacking[family] ?? []),
    ...entries.filter((entry) => !isSupported(entry)).map(({ name }) => name),
  ];
  return (
    <>
      <ul className="feature-list">
        {entries.filter(isSupported).map(({ name, help, shape, fallback }) => (
          <FeatureRow
            key={name}
            id={featureId(family, name)}
            name={name}
            help={fallback ? `${help} Default: \`${fallback}\`.` : help}
            lesson={lessonFor(family, name)}
            parameters={parametersOf(shape)}
          />
        ))}
      </ul>
      {lacking.length > 0 && (
        <p className="mt-4 text-xs leading-relaxed text-faint sm:pl-6">
          <span className="mr-2 font-semibold text-warn">Answered with 501</span>{" "}
          <code>{lacking.sort().join(", ")}</code>
        </p>
      )}
    </>
  );
}
