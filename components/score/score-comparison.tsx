import { clsx } from "clsx";
import { type ReactElement, useMemo } from "react";
import { compareScores, type Difference } from "@/lib/insight/comparison";
import { type Explanation, figure, isAbout } from "@/lib/insight/explanation";
import { type ScorePart, splitScore } from "@/lib/insight/score-parts";
import { chartColor } from "../ui/chart-color";
import { Reason } from "../ui/reason";
import { ShowMore, useShown } from "../ui/show-more";
import { PartName } from "./part-name";
import { ScoreBar } from "./score-bar";

interface Side {
  readonly name: string;
  readonly explanation: Explanation;
}

/** Two scores on one scale, the higher first, and the parts that set them apart. */
export function ScoreComparison({ sides }: { sides: readonly [Side, Side] }): ReactElement {
  const [{ explanation: own }, { explanation: other }] = sides;
  const isAhead = own.value >= other.value;
  const ordered = isAhead ? sides : sides.toReversed();
  const { parts, differences, keys } = useMemo(() => {
    const both = [own, other].map(splitScore);
    // The opened hit's parts keep the colours that they had alone.
    const keys = [...new Set(both.flat().flatMap(({ key, value }) => (value > 0 ? key : [])))];
    // What both have comes first, so that it lines up in the two bars.
    const place = ({ key }: ScorePart): number =>
      keys.indexOf(key) +
      (both.every((side) => side.some((part) => part.key === key)) ? 0 : keys.length);
    const parts = (isAhead ? both : both.toReversed()).map((side) =>
      side.toSorted((left, right) => place(left) - place(right)),
    );
    return { parts, keys, differences: compareScores(parts[0], parts[1]) };
  }, [own, other, isAhead]);
  const shown = useShown(differences.length, 8);
  const colorOf = ({ key }: ScorePart): string => chartColor(keys.indexOf(key));
  const [best, worst] = ordered.map(({ explanation }) => explanation.value);
  const decisive = differences.find(({ lead }) => lead > 0);
  return (
    <div data-comparison className="space-y-3">
      <p aria-live="polite" className="text-sm/5.5">
        {isAbout(best, worst) || !decisive ? (
          "They score the same, so a sort or their order in the index decides."
        ) : (
          <>
            <strong className="font-semibold">{ordered[0].name}</strong> leads by{" "}
            {figure(best - worst)}. It gains most on{" "}
            <Reason text={`\`${decisive.part.label.slice(0, 80)}\``} />
            {decisive.part.field && ` in ${decisive.part.field}`}: it{" "}
            <Reason text={decisive.reason ?? ""} />.
          </>
        )}
      </p>
      <div className="space-y-1.5">
        {ordered.map(({ name, explanation }, position) => (
          <div key={position}>
            <p className="flex justify-between gap-2 text-xs/5">
              <span className="truncate">{name}</span>{" "}
              <span className="font-mono">{figure(explanation.value)}</span>
            </p>
            <ScoreBar isBare parts={parts[position]} colorOf={colorOf} scale={best} />
          </div>
        ))}
      </div>
      <ul aria-label="Differences" className="divide-y rounded-md border bg-surface empty:hidden">
        {differences.slice(0, shown.count).map((difference) => (
          <DifferenceRow
            key={difference.part.key}
            difference={difference}
            color={colorOf(difference.part)}
            winner={ordered[difference.lead > 0 ? 0 : 1].name}
          />
        ))}
      </ul>
      <ShowMore shown={shown} noun="parts" />
    </div>
  );
}

function DifferenceRow(props: {
  difference: Difference;
  color: string;
  winner: string;
}): ReactElement {
  const { part, sides, lead, reason } = props.difference;
  return (
    <li className="px-2.5 py-1.5">
      <p className="flex items-baseline gap-2">
        <PartName part={part} color={props.color} />{" "}
        <span className="shrink-0 text-[0.6875rem] text-faint tabular-nums">
          {sides.map((side) => figure(side?.value ?? 0)).join(" to ")}
        </span>{" "}
        <span
          className={clsx(
            "min-w-11 shrink-0 text-right font-mono text-xs font-semibold",
            lead > 0 ? "text-good" : lead < 0 ? "text-bad" : "text-faint",
          )}
        >
          {lead === 0 ? "same" : `${lead > 0 ? "+" : "−"}${figure(Math.abs(lead))}`}
        </span>
      </p>
      {reason && (
        <p className="pl-4.5 text-xs text-muted">
          {props.winner} <Reason text={reason} />.
        </p>
      )}
    </li>
  );
}
