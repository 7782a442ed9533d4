import { clsx } from "clsx";
import { ChevronRight } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { type Explanation, figure } from "@/lib/insight/explanation";
import { blendText, innerScores, type ScorePart, splitScore } from "@/lib/insight/score-parts";
import { chartColor } from "../ui/chart-color";
import { ShowMore, useShown } from "../ui/show-more";
import { ExplanationSteps } from "./explanation-steps";
import { PartDetails } from "./part-details";
import { PartName } from "./part-name";
import { ScoreBar } from "./score-bar";

/** One score as a bar and its parts, each of which opens onto its arithmetic. */
export function ScoreBreakdown(props: {
  explanation: Explanation;
  isInner?: boolean;
}): ReactElement {
  const { explanation, isInner } = props;
  const parts = useMemo(() => splitScore(explanation), [explanation]);
  const [openKey, setOpenKey] = useState(parts.length === 1 ? parts[0].key : undefined);
  const shown = useShown(parts.length, 12);
  const scoring = parts.filter(({ value }) => value > 0);
  const blend = blendText(parts);
  const colorOf = (part: ScorePart): string =>
    chartColor(part.value > 0 ? scoring.indexOf(part) : 5);
  return (
    <div className="space-y-1.5">
      {blend && <p>{blend}</p>}
      {scoring.length > (isInner ? 1 : 0) && (
        <ScoreBar parts={parts} colorOf={colorOf} chosen={openKey} />
      )}
      <ul
        aria-label="Parts of the score"
        className="divide-y rounded-md border bg-surface empty:hidden"
      >
        {parts.slice(0, shown.count).map((part) => {
          const isOpen = part.key === openKey;
          return (
            <li key={part.key}>
              <button
                type="button"
                aria-expanded={isOpen}
                onClick={() => setOpenKey(isOpen ? undefined : part.key)}
                className="flex min-h-8 w-full items-center gap-2 py-1 pr-1.5 pl-2.5 text-left -outline-offset-2 hover:bg-hover"
              >
                <PartName part={part} color={part.value > 0 ? colorOf(part) : undefined} />{" "}
                <span className="shrink-0 text-[0.6875rem] text-faint tabular-nums">
                  {shareOf(part, explanation.value)}
                </span>{" "}
                <span className="min-w-10 shrink-0 text-right font-mono text-xs">
                  {figure(part.value)}
                </span>
                <ChevronRight
                  aria-hidden
                  className={clsx("size-3.5 shrink-0 text-faint", isOpen && "rotate-90")}
                />
              </button>
              {isOpen && (
                <div className="space-y-3 px-2.5 pt-1 pb-3">
                  <PartDetails part={part} color={colorOf(part)} />
                  {innerScores(part).map((inner, key) => (
                    <ScoreBreakdown key={key} explanation={inner} isInner />
                  ))}
                </div>
              )}
            </li>
          );
        })}
      </ul>
      <ShowMore shown={shown} noun="parts" />
      {!isInner && (
        <ExplanationSteps summary="The server’s own explanation" steps={[explanation]} />
      )}
    </div>
  );
}

function shareOf({ kind, value, factors }: ScorePart, total: number): string {
  if (kind === "filter") return "filter";
  if (factors.some((factor) => factor.label === "tie_breaker" && factor.value === 0))
    return "not the best";
  return total > 0 ? `${Math.round((100 * value) / total)}%` : "";
}
