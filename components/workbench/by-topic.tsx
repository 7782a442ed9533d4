import { type ReactElement, useState } from "react";
import type { Comparison } from "@/lib/relevance/evaluation/compare";
import { type Scores, topHits } from "@/lib/relevance/evaluation/score";
import { METRIC_LABELS } from "@/lib/relevance/evaluation/scoring";
import type { Setup } from "@/lib/relevance/evaluation/workspace";
import type { Rankings } from "@/lib/relevance/judgments/collection";
import type { Judging } from "./rating-control";
import { TopicRanking } from "./topic-ranking";
import { WinLossChart } from "./win-loss-chart";
import { formatScore, SIDE_NAMES } from "./wording";

interface ByTopicProps {
  readonly comparison: Comparison;
  readonly rankings: readonly Rankings[];
  readonly scores: readonly Scores[];
  readonly setup: Setup;
  readonly judging: Judging;
}

/** The wins and losses, and the chosen topic's two rankings. */
export function ByTopic(props: ByTopicProps): ReactElement {
  const { comparison, rankings, scores, setup, judging } = props;
  const { changes } = comparison;
  // Held from the start, so that a rating which reorders the chart does not change the subject.
  const [chosen, setChosen] = useState(changes[0].topic.id);
  const { topic } = changes.find((each) => each.topic.id === chosen) ?? changes[0];
  const hits = rankings.map((each) =>
    topHits(each.get(topic.id), setup.scoring).map(({ id }) => id),
  );
  const label = METRIC_LABELS[setup.metric];
  return (
    <div>
      <WinLossChart changes={changes} metric={label} chosen={topic.id} onChoose={setChosen} />
      <div className="border-t bg-sunken px-4 py-3 wrap-anywhere">
        <h3 className="font-serif text-lg/snug font-semibold">“{topic.query}”</h3>
        {topic.description && (
          <p className="mt-0.5 text-[0.8125rem] text-muted">{topic.description}</p>
        )}
      </div>
      <div className="grid divide-y border-t @2xl:grid-cols-2 @2xl:divide-x @2xl:divide-y-0">
        {SIDE_NAMES.map((name, at) => {
          const score = scores[at].topics.get(topic.id)?.[setup.metric];
          return (
            <TopicRanking
              key={`${name} ${topic.id}`}
              {...{ name, judging }}
              topic={topic.id}
              score={score === undefined ? "No ratings yet" : `${label} ${formatScore(score)}`}
              hits={hits[at]}
              others={hits[1 - at]}
              isCandidate={at === 1}
            />
          );
        })}
      </div>
      <p className="border-t px-4 py-2.5 text-xs text-faint">
        Amber hits are unrated. Open a title to read it, and rate it by click or digit key; Delete
        takes a rating back.
      </p>
    </div>
  );
}
