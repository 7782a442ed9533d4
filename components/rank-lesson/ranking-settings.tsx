import type { ReactElement } from "react";
import type { MetricName } from "@/lib/course/rank-lesson/measure";
import type { Ranking } from "@/lib/course/rank-lesson/ranking";
import { Select } from "../ui/select";
import { Slider } from "../ui/slider";

interface RankingSettingsProps {
  readonly ranking: Ranking;
  readonly metrics: readonly MetricName[];
  readonly onChange: (ranking: Ranking) => void;
}

/** The parameters that these metrics take. */
export function RankingSettings(props: RankingSettingsProps): ReactElement {
  const { ranking, metrics, onChange } = props;
  const has = (...names: MetricName[]): boolean => names.some((name) => metrics.includes(name));
  const set = (change: Partial<Ranking>): void => onChange({ ...ranking, ...change });
  return (
    <>
      <Slider
        label="k, the hits judged"
        min={1}
        max={ranking.articles.length}
        value={ranking.k}
        onValueChange={(k) => set({ k })}
      />
      {has("precision", "recall", "rr") && (
        <Select
          compact
          label="Relevant means"
          value={ranking.threshold}
          onChange={({ target }) => set({ threshold: Number(target.value) })}
        >
          <option value={1}>rated 1 or more</option>
          <option value={2}>rated 2 or more</option>
          <option value={3}>rated 3</option>
        </Select>
      )}
      {has("precision") && (
        <Select
          compact
          label="Unrated, in precision"
          value={String(ranking.ignoresUnrated)}
          onChange={({ target }) => set({ ignoresUnrated: target.value === "true" })}
        >
          <option value="false">is a miss</option>
          <option value="true">is left out</option>
        </Select>
      )}
      {has("dcg", "ndcg", "err") && (
        <Select
          compact
          label="Unrated, in gains"
          value={ranking.unknownRating ?? ""}
          onChange={({ target: { value } }) =>
            set({ unknownRating: value ? Number(value) : undefined })
          }
        >
          <option value="">earns nothing</option>
          {[1, 2, 3].map((rating) => (
            <option key={rating} value={rating}>
              counts as {rating}
            </option>
          ))}
        </Select>
      )}
    </>
  );
}
