import { clsx } from "clsx";
import type { ReactElement, ReactNode } from "react";
import { hasBm25Factor } from "@/lib/dialects/causes";
import { boostText, frequencyText, rarityText } from "@/lib/insight/bm25";
import { figure } from "@/lib/insight/explanation";
import { type Factor, innerScores, type ScorePart } from "@/lib/insight/score-parts";
import { answeredAs, useCell } from "../notebook/use-cell";
import { Reason } from "../ui/reason";
import { ExplanationSteps } from "./explanation-steps";
import { SaturationCurve } from "./saturation-curve";

const PLAIN_WORDS: Readonly<Partial<Record<ScorePart["kind"], string>>> = {
  filter: "A filter decides whether a document matches, and adds nothing to its score.",
  constant: "Every document that matches this clause gets the same amount.",
  term: "This field is not scored by BM25.",
  computed: "Worked out as a whole, so it does not split into terms.",
};

const FACTOR_WORDS: ReadonlyMap<string, string> = new Map([
  [
    "tie_breaker",
    "Another clause scored higher. Only the best counts in full; the others count by `tie_breaker`.",
  ],
  ["function_score", "What the functions give for this document."],
  ["negative_boost", "The document also matches the `negative` query."],
  ["query_weight", "The weight of the first query under `rescore`."],
  ["rescore_query_weight", "The weight of the second query under `rescore`."],
]);

/** A part's value as a column of multiplications, each in plain words. */
export function PartDetails({ part, color }: { part: ScorePart; color: string }): ReactElement {
  const { account, bm25, factors, step, value } = part;
  const hasConstant = hasBm25Factor(answeredAs(useCell()));
  const hasSteps = !bm25 && part.kind !== "filter" && step.details.length > 0;
  return (
    <>
      {account && <p className="text-xs/5">{account.opening}</p>}
      <dl className="space-y-1.5 empty:hidden">
        {account ? (
          account.lines.map(({ text, ...line }, key) => (
            <Line key={key} {...line}>
              <Reason text={text} />
            </Line>
          ))
        ) : bm25 ? (
          <>
            <Line value={bm25.idf} name="Rarity" symbol="idf">
              {rarityText(bm25)}
            </Line>
            <Line sign="×" value={bm25.tf} name="Frequency" symbol="tf">
              {frequencyText(bm25)}
            </Line>
            <Line sign="×" value={bm25.boost} name="Boost">
              {boostText(bm25, hasConstant)}
            </Line>
          </>
        ) : (
          <Line value={step.value} name={part.kind === "constant" ? "Constant" : "Its own score"}>
            {PLAIN_WORDS[part.kind]}{" "}
            {innerScores(part).length > 0 && "Below is a score that went into it."}
            {hasSteps && <ExplanationSteps summary="Its steps" steps={[step]} />}
          </Line>
        )}
        {factors.map((factor, key) => (
          <FactorLine key={key} factor={factor} />
        ))}
        {(bm25 || factors.length > 0) && <Line sign="=" value={value} name="Added to the score" />}
      </dl>
      {bm25 && step.value > 0 && <SaturationCurve bm25={bm25} color={color} />}
    </>
  );
}

function FactorLine({ factor: { label, value, steps } }: { factor: Factor }): ReactElement {
  return (
    <Line sign="×" value={value} name={label}>
      <Reason text={FACTOR_WORDS.get(label) ?? ""} />
      {steps.some(({ details }) => details.length > 0) && (
        <ExplanationSteps summary="Its steps" steps={steps} />
      )}
    </Line>
  );
}

interface LineProps {
  readonly sign?: "×" | "=";
  readonly value: number;
  readonly name: string;
  /** What the server's explanation calls it. */
  readonly symbol?: string;
  readonly children?: ReactNode;
}

function Line({ sign, value, name, symbol, children }: LineProps): ReactElement {
  return (
    <div className={clsx("flex gap-3", sign === "=" && "border-t pt-1.5")}>
      <dt className="flex min-w-14 shrink-0 justify-between gap-1 font-mono text-xs/5">
        <span className="text-faint">{sign}</span>
        <span className="font-semibold">{figure(value)}</span>
      </dt>
      <dd className="min-w-0 flex-1 text-xs/5 text-muted">
        <span className="mr-1 font-semibold text-ink">{name}</span>
        {symbol && <span className="mr-1 font-mono text-faint">{symbol}</span>} {children}
      </dd>
    </div>
  );
}
