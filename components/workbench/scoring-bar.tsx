import type { ReactElement } from "react";
import type { Convention, Scoring } from "@/lib/relevance/evaluation/scoring";
import { Select } from "../ui/select";
import { ratingScale } from "./rating-control";

const DEPTHS = [1, 3, 5, 10, 20, 50, 100];
const EXPLANATIONS: Record<Convention, string> = {
  rank_eval: "A hit gains 2^rating − 1. Precision and the ideal list end at the hits returned.",
  trec_eval: "A hit gains its rating. Precision and the ideal list end at k, and ties go by id.",
};

/** An imported request may bring a value that is not among the usual ones. */
function including(value: number, usual: readonly number[]): number[] {
  return [...new Set([...usual, value])].sort((a, b) => a - b);
}

interface ScoringBarProps {
  readonly scoring: Scoring;
  /** Of the rating scale. */
  readonly top: number;
  readonly onChange: (scoring: Scoring) => void;
}

export function ScoringBar({ scoring, top, onChange }: ScoringBarProps): ReactElement {
  const thresholds = including(scoring.threshold, ratingScale(top).slice(1));
  return (
    <div className="flex flex-wrap items-end gap-x-3 gap-y-2 border-t bg-sunken px-4 py-3 last:rounded-b-xl">
      <Select
        label="Conventions"
        compact
        value={scoring.convention}
        onChange={({ target }) => onChange({ ...scoring, convention: target.value as Convention })}
      >
        <option value="rank_eval">_rank_eval</option>
        <option value="trec_eval">trec_eval</option>
      </Select>
      <Select
        label="Hits (k)"
        compact
        value={scoring.k}
        onChange={({ target }) => onChange({ ...scoring, k: Number(target.value) })}
      >
        {including(scoring.k, DEPTHS).map((k) => (
          <option key={k}>{k}</option>
        ))}
      </Select>
      <Select
        label="Relevant from"
        compact
        value={scoring.threshold}
        onChange={({ target }) => onChange({ ...scoring, threshold: Number(target.value) })}
      >
        {thresholds.map((rating) => (
          <option key={rating}>{rating}</option>
        ))}
      </Select>
      <p className="grow basis-64 text-xs text-muted @2xl:pb-1.5 @2xl:text-right">
        {EXPLANATIONS[scoring.convention]}
      </p>
    </div>
  );
}
