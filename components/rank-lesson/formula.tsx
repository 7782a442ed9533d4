import { Fragment, type ReactElement, type ReactNode } from "react";
import { formatScore } from "@/lib/answers/evaluation";

export function Fraction({ over, under }: { over: ReactNode; under: ReactNode }): ReactElement {
  return (
    <span className="inline-flex flex-col text-center whitespace-nowrap">
      <span className="border-b border-current px-0.5">{over}</span>
      <span className="sr-only"> over </span>
      <span className="px-0.5">{under}</span>
    </span>
  );
}

/** The sign for a sum over the ranks, and what is summed. */
export function SumOf({ children }: { children: ReactNode }): ReactElement {
  return (
    <>
      <span role="img" aria-label="the sum over the ranks of" className="text-xl not-italic">
        Σ
      </span>
      {children}
    </>
  );
}

interface FormulaProps {
  /** In words. */
  readonly rule: ReactNode;
  /** The rule with the present numbers in it. Several are added up. */
  readonly terms: readonly ReactNode[];
  readonly result: number;
}

export function Formula({ rule, terms, result }: FormulaProps): ReactElement {
  return (
    <p
      data-formula
      className="relative flex flex-wrap items-center gap-x-1 gap-y-1.5 font-serif text-sm/4.5 tabular-nums"
    >
      <span className="flex items-center gap-1 text-muted italic">{rule}</span>
      <span className="flex flex-wrap items-center gap-x-1 gap-y-1.5">
        {terms.map((term, position) => (
          <Fragment key={position}>
            <span className="text-faint">{position === 0 ? " = " : " + "}</span>
            {term}
          </Fragment>
        ))}
        <span className="whitespace-nowrap">
          <span className="text-faint"> = </span>
          <span className="font-semibold">{formatScore(result)}</span>
        </span>
      </span>
    </p>
  );
}
