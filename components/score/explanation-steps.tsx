import { type ReactElement, useState } from "react";
import { clip } from "@/lib/text/wording";
import { type Explanation, figure } from "@/lib/insight/explanation";

const LONGEST_DESCRIPTION = 400;

/** Steps of the server's tree in its own words, behind a disclosure. */
export function ExplanationSteps(props: {
  summary: string;
  steps: readonly Explanation[];
}): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary className="w-fit text-xs/6 text-muted hover:text-ink">{props.summary}</summary>
      {isOpen && <StepList steps={props.steps} />}
    </details>
  );
}

export function StepList({ steps }: { steps: readonly Explanation[] }): ReactElement {
  return (
    <ul className="border-l pl-2 text-xs/5 wrap-anywhere text-muted">
      {steps.map(({ value, description, details }, key) => (
        <li key={key}>
          <span className="font-mono font-semibold text-ink">{figure(value)}</span>{" "}
          {clip(description, LONGEST_DESCRIPTION)}
          {details.length > 0 && <StepList steps={details} />}
        </li>
      ))}
    </ul>
  );
}
